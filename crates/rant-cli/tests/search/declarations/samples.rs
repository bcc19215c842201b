//! Reads `samples.txt`: a right way to write each element, and a value for each attribute.

use rant_engine::{AttributeDeclaration, Declaration, Presence, ValueKind};

const TABLE: &str = include_str!("samples.txt");

pub(super) type Attributes = Vec<(&'static str, &'static str)>;

/// One right way to write an element.
#[derive(Clone, Default)]
pub(super) struct Sample {
    pub(super) attributes: Attributes,
    pub(super) content: &'static str,
    /// Attributes that no form changes.
    pub(super) fixed: Attributes,
    /// Values for attributes that a form adds.
    values: Attributes,
    pub(super) is_slow: bool,
    pub(super) is_top_level: bool,
    pub(super) is_never_evaluated: bool,
}

impl Sample {
    /// The samples of the element `name` that stands in `place`.
    pub(super) fn all(place: &str, name: &str, declaration: &Declaration) -> Vec<Self> {
        let mut samples = Self::listed(&format!("{place}/{name}"));
        if samples.is_empty() {
            samples = Self::listed(name);
        }
        if samples.is_empty() {
            samples.push(Self::default());
        }
        let required = declaration.attributes.iter().filter(|it| it.presence == Presence::Required);
        for sample in &mut samples {
            sample.values.extend(Self::listed("*").into_iter().flat_map(|it| it.values));
            for attribute in required.clone() {
                let given = sample.attributes.iter().chain(&sample.fixed);
                if !given.clone().any(|(name, _)| attribute.names.contains(name)) {
                    sample.attributes.push((attribute.names[0], sample.value(attribute)));
                }
            }
        }
        samples
    }

    fn listed(key: &str) -> Vec<Self> {
        let lines = TABLE.lines().filter(|line| !line.starts_with('#'));
        let rows = lines.filter_map(|line| line.split_once(": "));
        let rows = rows.filter(|(keys, _)| keys.split(' ').any(|it| it == key));
        rows.map(|(_, row)| Self::parse(row)).collect()
    }

    fn parse(row: &'static str) -> Self {
        let (words, content) = row.split_at(row.find('<').unwrap_or(row.len()));
        let mut sample = Self { content, ..Self::default() };
        for word in words.split_whitespace() {
            match (word, word.split_once('=')) {
                ("slow", _) => sample.is_slow = true,
                ("top-level", _) => sample.is_top_level = true,
                ("never-evaluated", _) => sample.is_never_evaluated = true,
                (_, Some((name, value))) => match name.split_at(1) {
                    ("!", name) => sample.fixed.push((name, value)),
                    ("?", name) => sample.values.push((name, value)),
                    _ => sample.attributes.push((name, value)),
                },
                _ => panic!("samples.txt has the unknown word `{word}`"),
            }
        }
        sample
    }

    /// A value that suits the attribute.
    pub(super) fn value(&self, attribute: &AttributeDeclaration) -> &'static str {
        let named = |all: &Attributes| {
            all.iter().find(|(name, _)| attribute.names.contains(name)).map(|&(_, value)| value)
        };
        named(&self.attributes).unwrap_or_else(|| match (attribute.kind, attribute.presence) {
            (ValueKind::Boolean, Presence::Default("true")) => "false",
            (ValueKind::Boolean, _) => "true",
            (ValueKind::Choice(words), _) => words[0],
            (kind, _) => named(&self.values).unwrap_or(match kind {
                ValueKind::Number => "1",
                ValueKind::File | ValueKind::Object(_) => "a.txt",
                ValueKind::Reference => "a.path",
                ValueKind::Other("path") => "d",
                _ => "a",
            }),
        })
    }
}
