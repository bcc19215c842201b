//! The entities of one document, and the limits on what they may produce.

use std::collections::HashMap;
use std::path::Path;
use std::sync::Arc;

use quick_xml::escape::resolve_xml_entity;

use crate::{Error, ExternalFile, Fault, MAX_DEPTH, MAX_ENTITY_TEXT, Source, decode, external};

pub(crate) enum Entity {
    Known(Replacement),
    /// A file that is read at the first use.
    External {
        system_id: String,
        declared_in: Option<Arc<Path>>,
    },
    /// Its replacement is being read, so a use of it now is a loop.
    InUse,
}

/// The text that an entity stands for.
pub(crate) struct Replacement {
    pub(crate) source: Arc<Source>,
    pub(crate) file: Option<Arc<Path>>,
}

impl Replacement {
    pub(crate) fn of_text(text: String) -> Self {
        Self { source: Source::new("", text), file: None }
    }
}

/// Parameter entities are kept under their name with a leading `%`.
#[derive(Default)]
pub(crate) struct Entities<'a> {
    declared: HashMap<String, Entity>,
    /// The document's directory. Without it, no file is read.
    directory: Option<&'a Path>,
    depth: usize,
    produced: usize,
    /// Whether an entity that is not declared stands for nothing, as it does under an external DTD.
    pub(crate) skips_undeclared: bool,
    /// Whether pipes and devices are refused, as reading one may never end.
    pub(crate) takes_only_regular_files: bool,
    pub(crate) files: Vec<ExternalFile>,
}

impl<'a> Entities<'a> {
    pub(crate) fn new(directory: Option<&'a Path>) -> Self {
        Self { directory, ..Self::default() }
    }

    /// The first declaration of a name wins.
    pub(crate) fn declare(&mut self, name: String, entity: Entity) {
        self.declared.entry(name).or_insert(entity);
    }

    /// Starts replacing an entity; [`Self::leave`] ends it.
    pub(crate) fn enter(&mut self, name: &str) -> Result<Replacement, Error> {
        let entity = self.declared.get_mut(name).map(|it| std::mem::replace(it, Entity::InUse));
        let replacement = match entity {
            Some(Entity::Known(replacement)) => replacement,
            Some(Entity::External { system_id, declared_in }) => {
                self.load(&system_id, declared_in.as_deref())?
            }
            Some(Entity::InUse) => return Err(Fault::RecursiveEntity(name.to_owned()).into()),
            None if self.skips_undeclared => Replacement::of_text(String::new()),
            None => return Err(Fault::UndeclaredEntity(name.to_owned()).into()),
        };
        if self.depth == MAX_DEPTH {
            return Err(Fault::TooDeep.into());
        }
        self.depth += 1;
        self.spend(replacement.source.text().len())?;
        Ok(replacement)
    }

    pub(crate) fn leave(&mut self, name: &str, replacement: Replacement) {
        self.depth -= 1;
        if let Some(entity) = self.declared.get_mut(name) {
            *entity = Entity::Known(replacement);
        }
    }

    pub(crate) fn is_replacing(&self) -> bool {
        self.depth > 0
    }

    /// Counts bytes that entities produced against the limit.
    pub(crate) fn spend(&mut self, bytes: usize) -> Result<(), Fault> {
        self.produced += bytes;
        if self.produced > MAX_ENTITY_TEXT { Err(Fault::TooMuchEntityText) } else { Ok(()) }
    }

    pub(crate) fn load(
        &mut self,
        system_id: &str,
        declared_in: Option<&Path>,
    ) -> Result<Replacement, Error> {
        let directory = self.directory.ok_or_else(|| Fault::NotStandalone(system_id.to_owned()))?;
        let path = external::resolve(system_id, declared_in, directory)?;
        if self.takes_only_regular_files && path.exists() && !path.is_file() {
            let cause = std::io::Error::other("it is not a regular file");
            return Err(Fault::Unreadable { path, cause }.into());
        }
        let source = decode::decode(&external::read(&path)?, &path.to_string_lossy())?;
        let file = Some(path.as_path().into());
        self.files.push(ExternalFile { system_id: system_id.to_owned(), path });
        Ok(Replacement { source, file })
    }

    /// Appends an attribute's value with its references replaced and its line breaks as spaces.
    pub(crate) fn normalize(&mut self, mut raw: &str, value: &mut String) -> Result<(), Error> {
        while let Some(at) = raw.find(['&', '\n', '\t']) {
            value.push_str(&raw[..at]);
            if !raw[at..].starts_with('&') {
                value.push(' ');
                raw = &raw[at + 1..];
                continue;
            }
            let (name, rest) = raw[at + 1..].split_once(';').ok_or(Fault::LoneAmpersand)?;
            raw = rest;
            if !push_predefined(name, value)? {
                let replacement = self.enter(name)?;
                if replacement.file.is_some() {
                    return Err(Fault::ExternalEntityInAttribute(name.to_owned()).into());
                }
                self.normalize(replacement.source.text(), value)?;
                self.leave(name, replacement);
            }
        }
        value.push_str(raw);
        Ok(())
    }
}

/// Appends a character reference or one of XML's own five entities; `false` for any other name.
pub(crate) fn push_predefined(name: &str, text: &mut String) -> Result<bool, Fault> {
    if name.starts_with('#') {
        text.push(character_reference(name)?);
    } else if let Some(replacement) = resolve_xml_entity(name) {
        text.push_str(replacement);
    } else if name.is_empty() || name.contains(char::is_whitespace) {
        return Err(Fault::LoneAmpersand);
    } else {
        return Ok(false);
    }
    Ok(true)
}

/// The character that `#10` or `#xA` stands for.
pub(crate) fn character_reference(reference: &str) -> Result<char, Fault> {
    let code = match reference.strip_prefix("#x") {
        Some(hex) => u32::from_str_radix(hex, 16),
        None => reference.trim_start_matches('#').parse(),
    };
    let character = code.ok().filter(|&code| code != 0).and_then(char::from_u32);
    character.ok_or_else(|| Fault::BadCharacter(reference.to_owned()))
}
