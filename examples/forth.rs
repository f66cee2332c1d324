//! Evaluates a line of Forth's division words and prints the stack:
//! `cargo run --example forth -- -7 's>d' 3 sm/rem`
//!
//! Without arguments it reads lines from standard input. Cells have 64 bits.

use idiv::forth::*;
use idiv::{DivisionError, Wide};
use std::process::ExitCode;

struct Stack(Vec<i64>);

/// A value that takes up one or more cells.
trait Cells: Sized {
    fn pop(stack: &mut Stack) -> Option<Self>;
    fn push(self, stack: &mut Stack);
}

impl Cells for i64 {
    fn pop(stack: &mut Stack) -> Option<Self> {
        stack.0.pop()
    }
    fn push(self, stack: &mut Stack) {
        stack.0.push(self);
    }
}

impl Cells for u64 {
    fn pop(stack: &mut Stack) -> Option<Self> {
        i64::pop(stack).map(|cell| cell as u64)
    }
    fn push(self, stack: &mut Stack) {
        (self as i64).push(stack);
    }
}

impl Cells for Wide<i64> {
    fn pop(stack: &mut Stack) -> Option<Self> {
        Cells::pop(stack).map(|(low, high)| Self::new(high, low))
    }
    fn push(self, stack: &mut Stack) {
        (self.low(), self.high()).push(stack);
    }
}

impl<A: Cells, B: Cells> Cells for (A, B) {
    fn pop(stack: &mut Stack) -> Option<Self> {
        let top = B::pop(stack)?;
        Some((A::pop(stack)?, top))
    }
    fn push(self, stack: &mut Stack) {
        self.0.push(stack);
        self.1.push(stack);
    }
}

type Outcome<T> = Result<T, DivisionError>;

impl Stack {
    fn apply<A: Cells, R: Cells>(&mut self, word: impl Fn(A) -> Outcome<R>) -> Result<(), String> {
        let arguments = A::pop(self).ok_or("stack underflow: the stack is empty (-4)")?;
        word(arguments).map_err(|error| format!("{error} ({})", throw_code(error)))?.push(self);
        Ok(())
    }

    fn two<A: Cells, B: Cells, R: Cells>(&mut self, word: fn(A, B) -> Outcome<R>) -> Result<(), String> {
        self.apply(|(a, b)| word(a, b))
    }

    fn three<A: Cells, B: Cells, C: Cells, R: Cells>(
        &mut self,
        word: fn(A, B, C) -> Outcome<R>,
    ) -> Result<(), String> {
        self.apply(|((a, b), c)| word(a, b, c))
    }

    fn run(&mut self, word: &str) -> Result<(), String> {
        match word.to_lowercase().as_str() {
            "/" => self.two(slash::<i64>),
            "/s" | "/-" => self.two(slash_s::<i64>),
            "/f" => self.two(slash_f::<i64>),
            "u/" => self.two(u_slash::<u64>),
            "mod" => self.two(modulo::<i64>),
            "mods" | "-rem" => self.two(mod_s::<i64>),
            "modf" => self.two(mod_f::<i64>),
            "umod" => self.two(u_mod::<u64>),
            "/mod" => self.two(slash_mod::<i64>),
            "/mods" | "/-rem" => self.two(slash_mod_s::<i64>),
            "/modf" => self.two(slash_mod_f::<i64>),
            "u/mod" => self.two(u_slash_mod::<u64>),
            "*/" => self.three(star_slash::<i64>),
            "*/s" | "*/-" => self.three(star_slash_s::<i64>),
            "*/f" => self.three(star_slash_f::<i64>),
            "u*/" => self.three(u_star_slash::<u64>),
            "*/mod" => self.three(star_slash_mod::<i64>),
            "*/mods" | "*/-rem" => self.three(star_slash_mod_s::<i64>),
            "*/modf" => self.three(star_slash_mod_f::<i64>),
            "u*/mod" => self.three(u_star_slash_mod::<u64>),
            "sm/rem" => self.two(sm_slash_rem::<i64>),
            "fm/mod" => self.two(fm_slash_mod::<i64>),
            "um/mod" => self.two(um_slash_mod::<i64>),
            "du/mod" => self.two(du_slash_mod::<i64>),
            "ud/mod" => self.two(ud_slash_mod::<i64>),
            "m*/" => self.three(m_star_slash::<i64>),
            "s>d" => self.apply(|n: i64| Ok(Wide::from(n))),
            "m*" => self.apply(|(a, b): (i64, i64)| Ok(Wide::product(a, b))),
            "um*" => self.apply(|(a, b): (u64, u64)| Ok(Wide::product(a, b)).map(|n| (n.low(), n.high()))),
            _ => self.number(word),
        }
    }

    /// As in Forth, a number that ends in a dot is a double cell.
    fn number(&mut self, word: &str) -> Result<(), String> {
        let digits = word.strip_suffix('.').unwrap_or(word);
        let unsigned = digits.strip_prefix('-').unwrap_or(digits);
        if unsigned.is_empty() || !unsigned.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err("unknown word (-13)".to_owned());
        }
        let too_large = |_| "the number is too large (-11)".to_owned();
        if digits == word {
            self.0.push(
                digits.parse().or_else(|_| digits.parse().map(|cell: u64| cell as i64)).map_err(too_large)?,
            );
        } else {
            let n: i128 = digits
                .parse()
                .or_else(|_| digits.parse().map(|both: u128| both as i128))
                .map_err(too_large)?;
            self.0.extend([n as i64, (n >> 64) as i64]);
        }
        Ok(())
    }
}

/// Prints the stack as Forth's `.s` does, or the error. Tells whether all went well.
fn evaluate(line: &str) -> bool {
    let mut stack = Stack(Vec::new());
    for word in line.split_whitespace() {
        if let Err(reason) = stack.run(word) {
            eprintln!("error at `{word}`: {reason}");
            return false;
        }
    }
    println!("<{}>{}", stack.0.len(), stack.0.iter().map(|cell| format!(" {cell}")).collect::<String>());
    true
}

fn main() -> std::io::Result<ExitCode> {
    let words: Vec<_> = std::env::args_os().skip(1).map(|word| word.to_string_lossy().into_owned()).collect();
    let mut all_well = true;
    if words.is_empty() {
        for line in std::io::stdin().lines() {
            all_well &= evaluate(&line?);
        }
    } else {
        all_well = evaluate(&words.join(" "));
    }
    Ok(if all_well { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
