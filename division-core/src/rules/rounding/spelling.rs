//! Guessing which name was meant, without allocating.

/// Longer than any name that we know.
const LONGEST: usize = 32;

/// The name that is nearest to `typed`, if it has at most one slip for every four letters.
pub fn nearest<'a>(typed: &str, names: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    names
        .map(|name| (distance(typed, name), name))
        .filter(|&(slips, name)| slips <= name.len().div_ceil(4))
        .min_by_key(|&(slips, _)| slips)
        .map(|(_, name)| name)
}

/// How many letters must be added, dropped, changed or swapped with their neighbour.
#[inline]
fn distance(typed: &str, name: &str) -> usize {
    let (typed, name) = (typed.as_bytes(), name.as_bytes());
    let mut above: [usize; LONGEST] = core::array::from_fn(|column| column);
    let mut two_above = above;
    for i in 0..typed.len() {
        let mut row = [i + 1; LONGEST];
        for j in 0..name.len() {
            let same = |i: usize, j: usize| typed[i].eq_ignore_ascii_case(&name[j]);
            let changed = above[j] + usize::from(!same(i, j));
            row[j + 1] = changed.min(above[j + 1].min(row[j]) + 1);
            if i > 0 && j > 0 && same(i, j - 1) && same(i - 1, j) {
                row[j + 1] = row[j + 1].min(two_above[j - 1] + 1);
            }
        }
        (two_above, above) = (above, row);
    }
    above[name.len()]
}

#[cfg(test)]
mod tests {
    use super::distance;

    #[test]
    fn distance_counts_each_kind_of_slip_once() {
        let cases = [
            ("floor", 0),
            ("FLOOR", 0),
            ("flor", 1),
            ("loor", 1),
            ("floors", 1),
            ("xfloor", 1),
            ("flour", 1),
            ("lfoor", 1),
            ("floro", 1),
            ("folor", 1),
            ("lforo", 2),
            ("xxfloor", 2),
            ("olfor", 2),
            ("lxoor", 2),
            ("xfoor", 2),
            ("", 5),
            ("abcde", 5),
        ];
        for (typed, slips) in cases {
            assert_eq!(distance(typed, "floor"), slips, "{typed}");
        }
    }
}
