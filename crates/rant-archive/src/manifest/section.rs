//! The attributes of one section. Their names are compared without regard to letter case.

use indexmap::IndexMap;

use super::Invalid;

/// The only attribute that may occur more than once.
const CLASS_PATH: &str = "Class-Path";

#[derive(Clone, Debug)]
pub(super) struct Attribute {
    pub(super) name: String,
    pub(super) values: Vec<String>,
}

impl Attribute {
    fn new(name: &str, value: &str) -> Self {
        Self { name: name.to_owned(), values: vec![value.to_owned()] }
    }

    pub(super) fn is(&self, name: &str) -> bool {
        self.name.eq_ignore_ascii_case(name)
    }
}

/// How the name is spelt does not count.
impl PartialEq for Attribute {
    fn eq(&self, other: &Self) -> bool {
        self.is(&other.name) && self.values == other.values
    }
}

/// The attributes of one section. Sections are equal in whatever order they have them.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Section {
    /// By their names in lower case.
    attributes: IndexMap<String, Attribute>,
}

impl Section {
    pub(super) fn attributes(&self) -> impl Iterator<Item = &Attribute> {
        self.attributes.values()
    }

    /// The value of an attribute. Several values are joined with spaces.
    pub fn value(&self, name: &str) -> Option<String> {
        self.attributes.get(&name.to_ascii_lowercase()).map(|it| it.values.join(" "))
    }

    /// Gives an attribute this one value.
    pub fn set(&mut self, name: &str, value: &str) {
        self.put(Attribute::new(name, value));
    }

    /// Adds an attribute that a user wrote, and returns a warning if it deserves one.
    pub fn add(&mut self, name: &str, value: &str) -> Result<Option<String>, Invalid> {
        if name.get(..4).is_some_and(|start| start.eq_ignore_ascii_case("From")) {
            let rule = "Manifest attributes should not start with \"From\"";
            return Ok(Some(format!("{rule} in \"{name}: {value}\"")));
        }
        match self.find(name) {
            None => self.set(name, value),
            Some(earlier) if earlier.is(CLASS_PATH) => {
                earlier.values.push(value.to_owned());
                let warning = "Multiple Class-Path attributes are supported but violate the Jar \
                    specification and may not be correctly processed in all environments";
                return Ok(Some(warning.to_owned()));
            }
            Some(_) => return Err(Invalid::Repeated(name.to_owned())),
        }
        Ok(None)
    }

    pub(super) fn merge(&mut self, newer: Self, join_class_paths: bool) {
        let (class_path, others): (Vec<_>, Vec<_>) =
            newer.attributes.into_values().partition(|it| it.is(CLASS_PATH));
        others.into_iter().for_each(|attribute| self.put(attribute));
        for Attribute { mut values, .. } in class_path {
            if let Some(older) = self.find(CLASS_PATH).filter(|_| join_class_paths) {
                values.append(&mut older.values);
            }
            self.put(Attribute { name: CLASS_PATH.to_owned(), values });
        }
    }

    fn put(&mut self, attribute: Attribute) {
        self.attributes.insert(attribute.name.to_ascii_lowercase(), attribute);
    }

    fn find(&mut self, name: &str) -> Option<&mut Attribute> {
        self.attributes.get_mut(&name.to_ascii_lowercase())
    }
}
