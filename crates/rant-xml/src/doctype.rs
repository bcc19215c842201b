//! Reads the entity declarations of a DOCTYPE. Other declarations are skipped.

use crate::Fault;
use crate::entities::{Entities, Entity, character_reference};

/// Reads what follows `<!DOCTYPE`.
pub(crate) fn read(text: &str, entities: &mut Entities) -> Result<(), Fault> {
    let mut cursor = Cursor(text);
    cursor.name()?;
    let external_subset = cursor.system_id()?;
    if cursor.eat("[") {
        let subset = cursor.0.trim_end().strip_suffix(']').ok_or(Fault::Doctype("`]`"))?;
        read_declarations(subset, entities)?;
    }
    // Such a DTD mostly serves editors, so one that is remote or absent is passed over.
    if let Some(Ok(source)) = external_subset.map(|system_id| entities.load(system_id)) {
        read_declarations(source.text(), entities)?;
    }
    Ok(())
}

fn read_declarations(text: &str, entities: &mut Entities) -> Result<(), Fault> {
    let mut cursor = Cursor(text);
    while !cursor.at_end() {
        if cursor.eat("<!--") {
            cursor.until("-->", "`-->`")?;
        } else if cursor.eat("<?") {
            cursor.until("?>", "`?>`")?;
        } else if cursor.eat("<!ENTITY") {
            read_entity(&mut cursor, entities)?;
        } else if cursor.eat("<!") {
            cursor.skip_declaration()?;
        } else if cursor.eat("%") {
            let name = format!("%{}", cursor.until(";", "`;`")?);
            let replacement = entities.enter(&name)?;
            read_declarations(replacement.source.text(), entities)?;
            entities.leave();
        } else {
            return Err(Fault::Doctype("a declaration"));
        }
    }
    Ok(())
}

fn read_entity(cursor: &mut Cursor<'_>, entities: &mut Entities) -> Result<(), Fault> {
    let sigil = if cursor.eat("%") { "%" } else { "" };
    let name = format!("{sigil}{}", cursor.name()?);
    let entity = match cursor.system_id()? {
        Some(system_id) => Entity::External(system_id.to_owned()),
        None => Entity::internal(replace_characters(cursor.quoted()?)?),
    };
    entities.declare(name, entity);
    cursor.skip_declaration()
}

/// Character references are replaced where an entity is declared, other entities where it is used.
fn replace_characters(mut literal: &str) -> Result<String, Fault> {
    let mut value = String::with_capacity(literal.len());
    while let Some(start) = literal.find("&#") {
        value.push_str(&literal[..start]);
        let (reference, rest) =
            literal[start + 1..].split_once(';').ok_or(Fault::Doctype("`;`"))?;
        value.push(character_reference(reference)?);
        literal = rest;
    }
    Ok(value + literal)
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
