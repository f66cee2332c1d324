//! Picking cells by the words of their names.

/// Words that a name must all have. Commas part alternatives, as in `i32,u8 round muldiv`.
pub struct Filter(String);

impl Filter {
    pub fn new(words: &str) -> Self {
        Self(words.to_owned())
    }

    /// The words in the variable `GRID`.
    pub fn from_environment_or(default: &str) -> Self {
        Self::new(std::env::var("GRID").as_deref().unwrap_or(default))
    }

    pub fn accepts(&self, name: &str) -> bool {
        let has = |wanted| name.split(' ').any(|word| word == wanted);
        self.0.split_whitespace().all(|alternatives| alternatives.split(',').any(has))
    }
}
