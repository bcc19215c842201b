//! Reads the entity declarations of a DOCTYPE. Other declarations are skipped.

use std::path::Path;
use std::sync::Arc;

use crate::entities::{Entities, Entity, Replacement, character_reference};
use crate::{Error, Fault};

/// Reads what follows `<!DOCTYPE`.
pub(crate) fn read(text: &str, entities: &mut Entities<'_>) -> Result<(), Error> {
    let mut cursor = Cursor(text);
    cursor.name()?;
    let external_subset = cursor.system_id()?;
    if cursor.eat("[") {
        let subset = cursor.0.trim_end().strip_suffix(']').ok_or(Fault::Doctype("`]`"))?;
        Declarations { entities, file: None }.read(subset)?;
    }
    // Such a DTD mostly serves editors, so one that is remote or absent is passed over.
    if let Some(Ok(dtd)) = external_subset.map(|system_id| entities.load(system_id, None)) {
        Declarations { entities, file: dtd.file }.read(dtd.source.text())?;
        entities.skips_undeclared = true;
    }
    Ok(())
}

/// Reads the declarations of one file.
struct Declarations<'a, 'd> {
    entities: &'a mut Entities<'d>,
    /// `None` is the document itself.
    file: Option<Arc<Path>>,
}

impl Declarations<'_, '_> {
    fn read(&mut self, text: &str) -> Result<(), Error> {
        let (mut cursor, mut open_sections) = (Cursor(text), 0_usize);
        while !cursor.at_end() {
            if cursor.eat("<!--") {
                cursor.until("-->", "`-->`")?;
            } else if cursor.eat("<?") {
                cursor.until("?>", "`?>`")?;
            } else if cursor.eat("<!ENTITY") {
                self.read_entity(&mut cursor)?;
            } else if cursor.eat("<![") {
                match self.value(cursor.until("[", "`[`")?)?.trim() {
                    "INCLUDE" => open_sections += 1,
                    "IGNORE" => cursor.skip_section()?,
                    _ => return Err(Fault::Doctype("`INCLUDE` or `IGNORE`").into()),
                }
            } else if open_sections > 0 && cursor.eat("]]>") {
                open_sections -= 1;
            } else if cursor.eat("<!") {
                cursor.skip_declaration()?;
            } else if cursor.eat("%") {
                let name = format!("%{}", cursor.until(";", "`;`")?);
                let replacement = self.entities.enter(&name)?;
                let file = replacement.file.clone().or_else(|| self.file.clone());
                Declarations { entities: self.entities, file }.read(replacement.source.text())?;
                self.entities.leave(&name, replacement);
            } else {
                return Err(Fault::Doctype("a declaration").into());
            }
        }
        if open_sections > 0 { Err(Fault::Doctype("`]]>`").into()) } else { Ok(()) }
    }

    fn read_entity(&mut self, cursor: &mut Cursor<'_>) -> Result<(), Error> {
        let sigil = if cursor.eat("%") { "%" } else { "" };
        let name = format!("{sigil}{}", cursor.name()?);
        let entity = match cursor.system_id()? {
            Some(id) => Entity::External { system_id: id.into(), declared_in: self.file.clone() },
            None => Entity::Known(Replacement::of_text(self.value(cursor.quoted()?)?)),
        };
        self.entities.declare(name, entity);
        Ok(cursor.skip_declaration()?)
    }

    /// Replaces character references and, outside the document, parameter entities. Other entities
    /// are replaced where the value is used.
    fn value(&mut self, mut literal: &str) -> Result<String, Error> {
        let mut value = String::with_capacity(literal.len());
        while let Some(start) = literal.find(['&', '%']) {
            value.push_str(&literal[..start]);
            literal = &literal[start..];
            let is_character = literal.starts_with("&#");
            let is_parameter = literal.starts_with('%') && self.file.is_some();
            if !is_character && !is_parameter {
                value.push_str(&literal[..1]);
                literal = &literal[1..];
                continue;
            }
            let (reference, rest) = literal.split_once(';').ok_or(Fault::Doctype("`;`"))?;
            if is_character {
                value.push(character_reference(&reference[1..])?);
            } else {
                let replacement = self.entities.enter(reference)?;
                value.push_str(replacement.source.text());
                self.entities.leave(reference, replacement);
            }
            literal = rest;
        }
        Ok(value + literal)
    }
}

struct Cursor<'a>(&'a str);

impl<'a> Cursor<'a> {
    fn at_end(&self) -> bool {
        self.0.trim_start().is_empty()
    }

    fn eat(&mut self, token: &str) -> bool {
        self.0 = self.0.trim_start();
        self.0.strip_prefix(token).map(|rest| self.0 = rest).is_some()
    }

    fn until(&mut self, end: &str, expected: &'static str) -> Result<&'a str, Fault> {
        let (before, after) = self.0.split_once(end).ok_or(Fault::Doctype(expected))?;
        self.0 = after;
        Ok(before)
    }

    fn name(&mut self) -> Result<&'a str, Fault> {
        let text = self.0.trim_start();
        let end = text.find(|c: char| c.is_whitespace() || "[>\"'".contains(c));
        let (name, rest) = text.split_at(end.unwrap_or(text.len()));
        self.0 = rest;
        if name.is_empty() { Err(Fault::Doctype("a name")) } else { Ok(name) }
    }

    fn quoted(&mut self) -> Result<&'a str, Fault> {
        let quote = ["\"", "'"].into_iter().find(|quote| self.eat(quote));
        self.until(quote.ok_or(Fault::Doctype("a quoted value"))?, "a closing quote")
    }

    fn system_id(&mut self) -> Result<Option<&'a str>, Fault> {
        if self.eat("PUBLIC") {
            self.quoted()?;
        } else if !self.eat("SYSTEM") {
            return Ok(None);
        }
        self.quoted().map(Some)
    }

    /// Skips to the end of a conditional section, which may hold others.
    fn skip_section(&mut self) -> Result<(), Fault> {
        let mut open_sections = 1;
        while open_sections > 0 {
            open_sections += self.until("]]>", "`]]>`")?.matches("<![").count();
            open_sections -= 1;
        }
        Ok(())
    }

    fn skip_declaration(&mut self) -> Result<(), Fault> {
        loop {
            self.0 = &self.0[self.0.find(['>', '"', '\'']).ok_or(Fault::Doctype("`>`"))?..];
            if self.eat(">") {
                return Ok(());
            }
            self.quoted()?;
        }
    }
}
