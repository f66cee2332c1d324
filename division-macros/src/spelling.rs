//! Guessing which word was meant.

/// The word that is nearest to `typed`, if it is near enough to be a slip.
pub fn nearest<'a>(typed: &str, words: &[&'a str]) -> Option<&'a str> {
    let typed = typed.to_ascii_lowercase();
    // One slip is allowed for every four letters, and no word has more than 16.
    for slips in 0..5 {
        for word in words {
            if slips <= word.len().div_ceil(4) && is_within(slips, typed.as_bytes(), word.as_bytes()) {
                return Some(word);
            }
        }
    }
    None
}

/// Whether so many slips turn one into the other. A slip adds, drops or changes a letter, or swaps two.
fn is_within(slips: usize, typed: &[u8], word: &[u8]) -> bool {
    let same = typed.iter().zip(word).take_while(|(a, b)| a == b).count();
    let (typed, word) = (&typed[same..], &word[same..]);
    if slips == 0 || typed.is_empty() || word.is_empty() {
        return typed.len() + word.len() <= slips;
    }
    let swapped = matches!((typed, word), ([a, b, ..], [c, d, ..]) if (a, b) == (d, c));
    let after = |i: usize, j: usize| is_within(slips - 1, &typed[i..], &word[j..]);
    after(1, 0) || after(0, 1) || after(1, 1) || swapped && after(2, 2)
}
