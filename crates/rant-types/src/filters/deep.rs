//! Keeps a chain of any length from overflowing the stack, as each filter calls the one before it.

use std::io;

use rant_engine::with_stack;

use crate::text::Text;

/// The same text, read and dropped with room on the stack.
pub(super) fn deep(text: Text) -> Text {
    Text::new(Deep(Some(text)))
}

struct Deep(Option<Text>);

impl Iterator for Deep {
    type Item = io::Result<String>;

    fn next(&mut self) -> Option<Self::Item> {
        with_stack(|| self.0.as_mut()?.next())
    }
}

impl Drop for Deep {
    fn drop(&mut self) {
        with_stack(|| drop(self.0.take()));
    }
}
