//! The values that cross to Java, as the host's words. It mirrors `Wire.java`.

use std::borrow::Cow;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rant_engine::{paths, with_stack};

/// A value. Both sides are ours, so reading one as what it is not gives an empty answer.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Wire {
    #[default]
    Nothing,
    Flag(bool),
    Number(i64),
    Text(String),
    List(Vec<Wire>),
}

/// A list of anything that converts to a [`Wire`].
macro_rules! wire {
    ($($item:expr),* $(,)?) => {
        $crate::jvm::Wire::List(vec![$($crate::jvm::Wire::from($item)),*])
    };
}
pub(crate) use wire;

impl Wire {
    /// `None` for [`Wire::Nothing`].
    pub(crate) fn given(&self) -> Option<&Self> {
        Some(self).filter(|it| **it != Self::Nothing)
    }

    pub(crate) fn flag(&self) -> bool {
        *self == Self::Flag(true)
    }

    pub(crate) fn number(&self) -> i64 {
        if let Self::Number(number) = self { *number } else { -1 }
    }

    /// A place in a table, on either side.
    pub(crate) fn index(&self) -> usize {
        self.number().try_into().unwrap_or(usize::MAX)
    }

    pub(crate) fn text(&self) -> &str {
        if let Self::Text(text) = self { text } else { "" }
    }

    pub(crate) fn path(&self) -> PathBuf {
        paths::from_text(self.text()).into_owned()
    }

    /// Bytes travel as the Latin-1 text that they spell.
    pub(crate) fn bytes(&self) -> Vec<u8> {
        self.text().chars().filter_map(|it| it.try_into().ok()).collect()
    }

    pub(crate) fn from_bytes(bytes: &[u8]) -> Self {
        Self::Text(bytes.iter().copied().map(char::from).collect())
    }

    pub(crate) fn list(&self) -> &[Self] {
        if let Self::List(items) = self { items } else { &[] }
    }

    pub(crate) fn at(&self, index: usize) -> &Self {
        self.list().get(index).unwrap_or(&Self::Nothing)
    }

    pub(crate) fn texts(&self) -> impl Iterator<Item = String> {
        self.list().iter().filter_map(Self::given).map(|it| it.text().to_owned())
    }

    pub(crate) fn read(words: &mut impl Iterator<Item = String>) -> Self {
        let word = words.next().unwrap_or_default();
        match word.split_at_checked(1).unwrap_or_default() {
            ("?", flag) => Self::Flag(flag == "true"),
            ("#", number) => number.parse().map_or(Self::Nothing, Self::Number),
            ("\"", text) => text.into(),
            ("[", count) => {
                (0..count.parse().unwrap_or(0)).map(|_| with_stack(|| Self::read(words))).collect()
            }
            _ => Self::Nothing,
        }
    }

    pub(crate) fn into_words(self) -> Vec<String> {
        let (mut words, mut pending) = (Vec::new(), vec![self]);
        while let Some(value) = pending.pop() {
            words.push(match value {
                Self::Nothing => "-".to_owned(),
                Self::Flag(flag) => format!("?{flag}"),
                Self::Number(number) => format!("#{number}"),
                Self::Text(text) => format!("\"{text}"),
                Self::List(items) => {
                    let head = format!("[{}", items.len());
                    pending.extend(items.into_iter().rev());
                    head
                }
            });
        }
        words
    }
}

macro_rules! from {
    ($($type:ty: |$value:pat_param| $wire:expr;)*) => {$(
        impl From<$type> for Wire {
            fn from($value: $type) -> Self {
                $wire
            }
        }
    )*};
}

from! {
    (): |()| Self::Nothing;
    bool: |flag| Self::Flag(flag);
    i64: |number| Self::Number(number);
    usize: |number| number.try_into().map_or(Self::Nothing, Self::Number);
    String: |text| Self::Text(text);
    &String: |text| Self::Text(text.clone());
    &str: |text| Self::Text(text.to_owned());
    Arc<str>: |text| Self::Text(text.to_string());
    Cow<'_, str>: |text| Self::Text(text.into_owned());
    &Path: |path| paths::to_text(path).into();
    &PathBuf: |path| paths::to_text(path).into();
}

impl<T: Into<Self>> From<Option<T>> for Wire {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Nothing, Into::into)
    }
}

impl<T: Into<Self>> FromIterator<T> for Wire {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Self::List(items.into_iter().map(Into::into).collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_what_was_written() {
        let bytes = Wire::from_bytes(&[0, 200]);
        let value = wire![(), true, -7_i64, "", "[2", wire![wire![], "é\n"], bytes];
        assert_eq!(Wire::read(&mut value.clone().into_words().into_iter()), value);
        assert_eq!(value.at(6).bytes(), [0, 200]);
    }
}
