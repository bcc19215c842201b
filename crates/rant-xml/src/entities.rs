//! The entities of one document, and the limits on what they may produce.

use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use quick_xml::escape::resolve_xml_entity;

use crate::{ExternalFile, Fault, MAX_DEPTH, MAX_ENTITY_TEXT, Source, decode};

pub(crate) enum Entity {
    Internal(Arc<Source>),
    External(String),
    Loaded(Arc<Source>),
}

impl Entity {
    pub(crate) fn internal(text: String) -> Self {
        Self::Internal(Source::new("", text))
    }
}

/// The text that an entity stands for.
pub(crate) struct Replacement {
    pub(crate) source: Arc<Source>,
    pub(crate) is_file: bool,
}

/// Parameter entities are kept under their name with a leading `%`.
#[derive(Default)]
pub(crate) struct Entities {
    declared: HashMap<String, Entity>,
    directory: PathBuf,
    open: Vec<String>,
    produced: usize,
    pub(crate) files: Vec<ExternalFile>,
}

impl Entities {
    pub(crate) fn new(directory: Option<&Path>) -> Self {
        Self { directory: directory.map(Path::to_owned).unwrap_or_default(), ..Self::default() }
    }

    /// The first declaration of a name wins.
    pub(crate) fn declare(&mut self, name: String, entity: Entity) {
        self.declared.entry(name).or_insert(entity);
    }

    /// Starts replacing an entity; [`Self::leave`] ends it.
    pub(crate) fn enter(&mut self, name: &str) -> Result<Replacement, Fault> {
        if self.open.iter().any(|open| open == name) {
            return Err(Fault::RecursiveEntity(name.to_owned()));
        }
        if self.open.len() >= MAX_DEPTH {
            return Err(Fault::TooDeep);
        }
        let (source, is_file) = match self.declared.get(name) {
            None => return Err(Fault::UndeclaredEntity(name.to_owned())),
            Some(Entity::Internal(source)) => (Arc::clone(source), false),
            Some(Entity::Loaded(source)) => (Arc::clone(source), true),
            Some(Entity::External(system_id)) => {
                let source = self.load(&system_id.clone())?;
                self.declared.insert(name.to_owned(), Entity::Loaded(Arc::clone(&source)));
                (source, true)
            }
        };
        self.spend(source.text().len())?;
        self.open.push(name.to_owned());
        Ok(Replacement { source, is_file })
    }

    pub(crate) fn leave(&mut self) {
        self.open.pop();
    }

    pub(crate) fn is_replacing(&self) -> bool {
        !self.open.is_empty()
    }

    /// Counts bytes that entities produced against the limit.
    pub(crate) fn spend(&mut self, bytes: usize) -> Result<(), Fault> {
        self.produced += bytes;
        if self.produced > MAX_ENTITY_TEXT { Err(Fault::TooMuchEntityText) } else { Ok(()) }
    }

    pub(crate) fn load(&mut self, system_id: &str) -> Result<Arc<Source>, Fault> {
        let path: PathBuf = self.directory.join(local_path(system_id)?).components().collect();
        let bytes =
            fs::read(&path).map_err(|cause| Fault::Unreadable { path: path.clone(), cause })?;
        let source = decode::decode(&bytes, &path.to_string_lossy()).map_err(|it| it.fault)?;
        self.files.push(ExternalFile { system_id: system_id.to_owned(), path });
        Ok(source)
    }

    /// Appends an attribute's value with its references replaced and its line breaks as spaces.
    pub(crate) fn normalize(&mut self, mut raw: &str, value: &mut String) -> Result<(), Fault> {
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
                if replacement.is_file {
                    return Err(Fault::ExternalEntityInAttribute(name.to_owned()));
                }
                self.normalize(replacement.source.text(), value)?;
                self.leave();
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

fn local_path(system_id: &str) -> Result<String, Fault> {
    let remote = || Fault::RemoteEntity(system_id.to_owned());
    let path = match system_id.split_once(':') {
        Some(("file", path)) => match path.strip_prefix("//") {
            Some(rest) => Some(
                rest.strip_prefix("localhost").filter(|it| it.starts_with('/')).unwrap_or(rest),
            )
            .filter(|path| path.starts_with(['/', '.']))
            .ok_or_else(remote)?,
            None => path,
        },
        // One letter is a drive.
        Some((scheme, _)) if scheme.len() > 1 && !scheme.contains('/') => return Err(remote()),
        _ => system_id,
    };
    Ok(path.replace("%20", " ").replace('\\', "/"))
}
