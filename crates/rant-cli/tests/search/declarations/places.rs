//! Finds every native element, and a place in a build where it is used.

use std::collections::{HashSet, VecDeque};

use rant_engine::{Declaration, Registry};

use super::samples::{Attributes, Sample};

/// Where an element stands in the XML around it.
const HOLE: &str = "…";

/// For each role: its name in `samples.txt`, and tasks that use an element and set `result`.
const ROLES: [(&str, &str, &str); 10] = [
    ("task", "task", "…"),
    ("condition", "condition", r#"<condition property="result" else="false">…</condition>"#),
    ("resource collection", "collection", r#"<pathconvert property="result">…</pathconvert>"#),
    ("selector", "selector", IN_FILE_SET),
    ("resource selector", "resource-selector", IN_RESTRICT),
    ("resource comparator", "comparator", IN_SORT),
    ("mapper", "mapper", r#"<pathconvert property="result"><file file="a.txt"/>…</pathconvert>"#),
    ("filter", "filter", IN_FILTER_CHAIN),
    ("tokenizer", "tokenizer", IN_TOKENS),
    ("string filter", "string-filter", IN_TOKEN_FILTER),
];
const IN_FILE_SET: &str =
    r#"<pathconvert property="result"><fileset dir="d">…</fileset></pathconvert>"#;
const IN_RESTRICT: &str =
    r#"<pathconvert property="result"><restrict><fileset dir="d"/>…</restrict></pathconvert>"#;
const IN_SORT: &str =
    r#"<pathconvert property="result"><sort><fileset dir="d"/>…</sort></pathconvert>"#;
const IN_TOKENS: &str =
    r#"<pathconvert property="result"><tokens><file file="a.txt"/>…</tokens></pathconvert>"#;
const IN_FILTER_CHAIN: &str =
    r#"<loadfile property="result" srcfile="a.txt"><filterchain>…</filterchain></loadfile>"#;
const IN_TOKEN_FILTER: &str = r#"<loadfile property="result" srcfile="a.txt">
    <filterchain><tokenfilter>…</tokenfilter></filterchain></loadfile>"#;
const AFTER_A_TRUE_CONDITION: &str = r#"<or><istrue value="true"/>…</or>"#;

/// Debian's Ant has no jars for these antlibs, so it would refuse every form.
const WITHOUT_JARS: &str = "antlib:org.apache.ant.";

/// An element in a place where it is used.
pub(super) struct Place {
    /// The element's role or parent.
    pub(super) within: String,
    pub(super) name: String,
    pub(super) declaration: &'static Declaration,
    pub(super) sample: Sample,
    around: String,
}

impl Place {
    /// The element with these attributes and content.
    pub(super) fn element(&self, attributes: &[(&str, &str)], content: &str) -> String {
        let written = attributes.iter().map(|(name, value)| format!(r#" {name}="{value}""#));
        let (name, attributes) = (&self.name, written.collect::<String>());
        match content {
            "" => format!("<{name}{attributes}/>"),
            _ => format!("<{name}{attributes}>{content}</{name}>"),
        }
    }

    pub(super) fn sample_attributes(&self) -> Attributes {
        [&self.sample.fixed[..], &self.sample.attributes].concat()
    }

    /// The tasks that use `element`.
    pub(super) fn with(&self, element: &str) -> String {
        self.around.replace(HOLE, element)
    }

    /// The tasks that use a child of this element. It replaces what the sample has of that name.
    fn around_child(&self, name: &str) -> String {
        let mut attributes = self.sample_attributes();
        attributes.retain(|it| it.0 != name);
        let content = self.sample.content.replace(&format!("<{name}/>"), "") + HOLE;
        self.with(&self.element(&attributes, &content))
    }

    /// A place for each sample of an element.
    fn each(within: &str, name: &str, of: &'static Declaration, around: &str) -> Vec<Self> {
        let place = |sample: Sample| Self {
            within: within.to_owned(),
            name: name.to_owned(),
            declaration: of,
            around: around.replace(
                HOLE,
                if sample.is_never_evaluated { AFTER_A_TRUE_CONDITION } else { HOLE },
            ),
            sample,
        };
        Sample::all(within, name, of).into_iter().map(place).collect()
    }
}

pub(super) fn all(registry: &Registry) -> Vec<Place> {
    let mut waiting = VecDeque::from(in_roles(registry));
    let mut seen: HashSet<_> =
        waiting.iter().map(|it| (it.name.clone(), it.declaration.type_id)).collect();
    let mut places = Vec::new();
    while let Some(parent) = waiting.pop_front() {
        for child in &parent.declaration.children {
            let (name, declaration) = (child.names[0], (child.declaration)());
            if seen.insert((name.to_owned(), declaration.type_id)) {
                let around = parent.around_child(name);
                for mut place in Place::each(&parent.name, name, declaration, &around) {
                    place.sample.is_slow |= parent.sample.is_slow;
                    waiting.push_back(place);
                }
            }
        }
        places.push(parent);
    }
    places
}

/// The elements that play a role, those that give a `result` first.
fn in_roles(registry: &Registry) -> Vec<Place> {
    let mut named: Vec<_> = registry
        .iter()
        .filter(|(name, _)| !name.starts_with(WITHOUT_JARS))
        .filter_map(|(name, it)| Some((name, it.declaration()?)))
        .map(|(name, it)| (name.replace("antlib:net.sf.antcontrib:", "ac:"), it))
        .collect();
    named.sort_by_key(|(name, it)| (name.contains(':'), name.clone(), it.type_name));
    let mut places = Vec::new();
    for (role, within, around) in ROLES.into_iter().rev() {
        let mut seen = HashSet::new();
        for (name, declaration) in &named {
            let plays = registry.roles_of(declaration.type_id).any(|it| it.name() == role);
            if plays && seen.insert(declaration.type_id) {
                places.extend(Place::each(within, name, declaration, around));
            }
        }
    }
    places
}
