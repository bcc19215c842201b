//! Turns tabs into spaces or spaces into tabs, and keeps the columns.

/// Where in Java source a character is. Like Ant, this knows nothing of escaped quotes.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Place {
    Code,
    Literal(char),
    LineComment,
    BlockComment,
}

pub(super) struct Tabs {
    /// Whether spaces become tabs, and not tabs spaces.
    pub(super) adds: bool,
    pub(super) length: usize,
    /// Whether literals are left alone.
    pub(super) is_java: bool,
    pub(super) place: Place,
}

impl Tabs {
    pub(super) fn adjust(&mut self, line: &str) -> String {
        let (mut adjusted, mut column, mut previous) = (String::new(), 0, ' ');
        // The spaces since the last tab stop or other character.
        let mut spaces = 0;
        for character in line.chars() {
            let to_stop = self.length - column % self.length;
            let is_editable = !matches!(self.place, Place::Literal(_));
            match character {
                '\t' if is_editable && !self.adds => adjusted += &" ".repeat(to_stop),
                '\t' | ' ' if is_editable && self.adds => {
                    if character == '\t' || to_stop == 1 && spaces > 0 {
                        adjusted.truncate(adjusted.len() - spaces);
                        adjusted.push('\t');
                    } else {
                        adjusted.push(' ');
                    }
                }
                other => adjusted.push(other),
            }
            spaces = if character == ' ' && to_stop > 1 { spaces + 1 } else { 0 };
            column += if character == '\t' { to_stop } else { character.len_utf16() };
            if self.is_java {
                previous = self.follow(previous, character);
            }
        }
        adjusted
    }

    /// Moves past `character`, and returns it unless it is used up.
    fn follow(&mut self, previous: char, character: char) -> char {
        self.place = match (self.place, previous, character) {
            (Place::Code, '/', '/') => Place::LineComment,
            (Place::Code, '/', '*') => Place::BlockComment,
            (Place::Code, _, '"' | '\'') => Place::Literal(character),
            (Place::LineComment, _, '\r' | '\n') | (Place::BlockComment, '*', '/') => Place::Code,
            (Place::Literal(quote), ..) if quote == character => Place::Code,
            _ => return character,
        };
        ' '
    }
}
