# For tools/check-assembly. The first word of each function's name says what is checked in its assembly:
#   infallible_  no divide, no call and no panic
#   fallible_    no divide and no call, but to panic
#   callless_    no call to the compiler's routines for 128 bits
#   panicking_   as fallible_, and it must panic, as some operands have no result
#   control_     a variable divisor, which must trip the check for divides and calls
#   ours_        as infallible_, and no more instructions up to its first return than its twin, hand_
#   named_       no test of the mode, there or in anything that it calls
#   chosen_      a mode in braces, which must trip that check
# `required` lists the first words that must be found.

function fail(name, why) {
    print "wrong:", name, why | "sort"
    if (!wrong[name]++) offenders++
}

# Whether the function, or one that it mentions, is among the marked.
function reaches(marked, code, visit,    callee, total, i) {
    if (code in marked) return 1
    if (visited[code] == visit) return 0
    visited[code] = visit
    total = split(mentions[code], callee)
    for (i = 1; i <= total; i++) if (reaches(marked, callee[i], visit)) return 1
    return 0
}

BEGIN { checked = "^(infallible|fallible|panicking|control|callless|ours|hand|named|chosen)_[a-z0-9_]*$" }

/^[A-Za-z_][^ \t]*:/ {
    name = substr($1, 1, length($1) - 1)
    if (name ~ checked) body[name] = name
    next
}
# The compiler keeps one copy of equal functions.
$1 ~ checked && $2 == "=" { body[$1] = $3 }
/\.cfi_endproc|^\.Lfunc_end/ { name = "" }
name == "" || $1 ~ /^\./ { next }

!(name in returned) { size[name]++ }
$1 ~ /^ret/ { returned[name] = 1 }
/DivisionError5panic/ { panics[name] = 1; next }
/4core9panicking|unwrap_failed|expect_failed/ { panics[name] = 1 }
match($0, /_(ZN|R)[A-Za-z0-9_$.]*/) { mentions[name] = mentions[name] " " substr($0, RSTART, RLENGTH) }
# Code that is given the mode compares it with `exact`, which is 12, or looks it up in 4008, the set of nearest modes.
$1 ~ /^cmp/ && /[$#]12(,|$)/ || /[$#]4008(,|$)/ { mode_tests[name] = 1 }
/__[a-z]+ti[34]/ { wide[name] = 1 }
$1 ~ /^[ius]?div/ { divides[name] = 1 }
$1 ~ /^(call|bl$)/ || ($1 ~ /^(jmp|b$)/ && $2 !~ /^\.L/) { calls[name] = 1 }

END {
    for (name in body) {
        code = body[name]
        kind = substr(name, 1, index(name, "_") - 1)
        count[kind]++
        slow = (code in divides) || (code in calls)
        can_panic = reaches(panics, code, name " panics")
        tests_mode = reaches(mode_tests, code, name " tests")
        if (!size[code]) fail(name, "has no code")
        if (kind == "control" && !slow) fail(name, "does not divide")
        if (kind == "callless" && code in wide) fail(name, "calls a routine for 128 bits")
        if (name == "control_u128" && !(code in wide)) fail(name, "calls no routine for 128 bits")
        if (kind == "named" && tests_mode) fail(name, "tests the mode")
        if (kind == "chosen" && !tests_mode) fail(name, "does not test the mode")
        if (kind == "panicking" && !can_panic) fail(name, "has no panic")
        if (kind ~ /infallible|ours/ && can_panic) { fail(name, "has a dead check"); dead++ }
        else if (kind ~ /fallible|panicking|ours/ && slow) fail(name, "divides or calls")
        if (kind != "ours") continue
        rival = body["hand_" substr(name, 6)]
        if (size[code] > size[rival]) fail(name, "has " size[code] " instructions against " size[rival])
    }
    for (i = split(required, kinds); i; i--) if (!count[kinds[i]]) fail(kinds[i] "_", "begins no name")
    close("sort")
    printf "%d uses that cannot fail, %d that must be able to, %d others, %d pairs and %d controls were read\n",
        count["infallible"], count["panicking"], count["fallible"] + count["callless"] + count["named"],
        count["ours"], count["control"] + count["chosen"]
    printf "%d are wrong, %d of them with a dead check\n", offenders, dead
    exit offenders > 0
}
