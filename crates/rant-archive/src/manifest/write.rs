//! Writes a manifest, wrapping its lines as the JAR specification demands.

use super::section::Attribute;
use super::{DEFAULT_VERSION, Invalid, Manifest, VERSION};

/// The bytes of a line, without its end.
const WIDTH: usize = 70;
const LINE_END: &str = "\r\n";
const SIGNATURE_VERSION: &str = "Signature-Version";

impl Manifest {
    /// The text of the file. With `flatten`, an attribute with several values is written once.
    pub fn to_text(&self, flatten: bool) -> Result<String, Invalid> {
        let mut text = String::new();
        write_line(
            VERSION,
            self.main.value(VERSION).as_deref().unwrap_or(DEFAULT_VERSION),
            &mut text,
        )?;
        if let Some(version) = self.main.value(SIGNATURE_VERSION) {
            write_line(SIGNATURE_VERSION, &version, &mut text)?;
        }
        let is_written = |it: &Attribute| it.is(VERSION) || it.is(SIGNATURE_VERSION);
        write_section(self.main.attributes().filter(|it| !is_written(it)), flatten, &mut text)?;
        for (name, section) in &self.sections {
            write_line("Name", name, &mut text)?;
            write_section(section.attributes(), flatten, &mut text)?;
        }
        Ok(text)
    }
}

fn write_section<'a>(
    attributes: impl Iterator<Item = &'a Attribute>,
    flatten: bool,
    text: &mut String,
) -> Result<(), Invalid> {
    for Attribute { name, values } in attributes {
        if flatten {
            write_line(name, &values.join(" "), text)?;
        } else {
            values.iter().try_for_each(|value| write_line(name, value, text))?;
        }
    }
    text.push_str(LINE_END);
    Ok(())
}

fn write_line(name: &str, value: &str, text: &mut String) -> Result<(), Invalid> {
    if name.len() > WIDTH {
        return Err(Invalid::LongName(format!("{name}: {value}")));
    }
    text.extend([name, ": "]);
    let mut column = name.len() + ": ".len();
    for character in value.chars() {
        if column + character.len_utf8() > WIDTH {
            text.extend([LINE_END, " "]);
            column = 1;
        }
        text.push(character);
        column += character.len_utf8();
    }
    text.push_str(LINE_END);
    Ok(())
}
