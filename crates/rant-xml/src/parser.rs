//! Turns quick-xml's events into a tree, following entities as it meets them.

use std::borrow::Cow;
use std::path::Path;
use std::sync::Arc;

use quick_xml::Reader;
use quick_xml::errors::IllFormedError;
use quick_xml::events::attributes::AttrError;
use quick_xml::events::{BytesStart, Event};

use crate::entities::{Entities, push_predefined};
use crate::tree::Tree;
use crate::{Attribute, Document, Error, Fault, Location, Name, Node, Source, Span, doctype};

pub(crate) fn parse(source: &Arc<Source>, directory: Option<&Path>) -> Result<Document, Error> {
    Parser::new(directory).parse(source)
}

/// The document, or the text of one entity.
#[derive(Clone, Copy)]
pub(crate) struct Input<'a> {
    source: &'a Arc<Source>,
    /// An internal entity has no file, so all of it is located at the reference to it.
    written_at: Option<&'a Location>,
}

impl<'a> Input<'a> {
    pub(crate) fn of(source: &'a Arc<Source>) -> Self {
        Self { source, written_at: None }
    }

    fn locate(self, span: Span) -> Location {
        self.written_at.cloned().unwrap_or_else(|| Location::new(self.source, span))
    }

    /// The span of a slice that borrows from this input's text.
    fn span_of(self, slice: &str) -> Option<Span> {
        let text = self.source.text();
        let offset = slice.as_ptr().addr().wrapping_sub(text.as_ptr().addr());
        (offset <= text.len()).then(|| offset..offset + slice.len())
    }

    fn end(self) -> Location {
        let end = self.source.text().len();
        self.locate(end..end)
    }
}

pub(crate) struct Parser<'a> {
    pub(crate) tree: Tree,
    entities: Entities<'a>,
}

impl<'a> Parser<'a> {
    pub(crate) fn new(directory: Option<&'a Path>) -> Self {
        Self { tree: Tree::default(), entities: Entities::new(directory) }
    }

    pub(crate) fn of_regular_files(mut self) -> Self {
        self.entities.takes_only_regular_files = true;
        self
    }

    pub(crate) fn parse(mut self, source: &Arc<Source>) -> Result<Document, Error> {
        let input = Input::of(source);
        self.read(input)?;
        self.finish().ok_or_else(|| Fault::Empty.at(input.end()))
    }

    pub(crate) fn finish(self) -> Option<Document> {
        Some(Document { root: self.tree.root?, external_files: self.entities.files })
    }

    fn read(&mut self, input: Input<'_>) -> Result<(), Error> {
        let outer_depth = self.tree.depth();
        // quick-xml would skip a second byte-order mark too, but leave it out of its positions.
        let text = input.source.text().trim_start_matches('\u{feff}');
        let skipped = input.source.text().len() - text.len();
        let offset = |position: u64| skipped + position as usize;
        let mut reader = Reader::from_str(text);
        loop {
            let start = offset(reader.buffer_position());
            let event = reader.read_event();
            let location = input.locate(start..offset(reader.buffer_position()).max(start));
            match event {
                Ok(Event::Eof) if self.tree.depth() == outer_depth => return Ok(()),
                Ok(event) => {
                    self.take(event, input, &location).map_err(|it| it.located(&location))?
                }
                Err(error) => {
                    let at = offset(reader.error_position());
                    return Err(syntax_fault(error).at(input.locate(at..at)));
                }
            }
        }
    }

    pub(crate) fn take(
        &mut self,
        event: Event<'_>,
        input: Input<'_>,
        location: &Location,
    ) -> Result<(), Error> {
        match event {
            Event::Start(tag) => self.open_tag(&tag, input, location)?,
            Event::Empty(tag) => {
                self.open_tag(&tag, input, location)?;
                self.tree.close(location.span().end);
            }
            Event::End(_) => self.tree.close(location.span().end),
            Event::Text(text) => self.tree.text(&text)?,
            Event::CData(text) => self.tree.text(&text)?,
            Event::DocType(text) => doctype::read(&text, &mut self.entities)?,
            Event::GeneralRef(name) => self.reference(&name, location)?,
            Event::Comment(_) | Event::Decl(_) | Event::PI(_) => {}
            Event::Eof => return Err(Fault::Unbalanced.into()),
        }
        Ok(())
    }

    fn reference(&mut self, name: &str, location: &Location) -> Result<(), Error> {
        let mut text = String::new();
        if push_predefined(name, &mut text)? {
            return Ok(self.tree.text(&text)?);
        }
        let replacement = self.entities.enter(name)?;
        let written_at = replacement.file.is_none().then_some(location);
        self.read(Input { source: &replacement.source, written_at })?;
        self.entities.leave(name, replacement);
        Ok(())
    }

    fn open_tag(
        &mut self,
        tag: &BytesStart<'_>,
        input: Input<'_>,
        location: &Location,
    ) -> Result<(), Error> {
        let attributes = tag.attributes().map(|attribute| match attribute {
            Ok(attribute) => Ok((attribute.key.0, attribute.value)),
            Err(error) => Err(attribute_fault(&error, tag)),
        });
        self.open(tag.name().0, attributes, input, location, Err)
    }

    /// Opens an element. `tolerate` decides whether it does without an attribute that is at fault.
    pub(crate) fn open<'t>(
        &mut self,
        element: &str,
        written: impl Iterator<Item = Result<(&'t str, impl AsRef<str>), Fault>>,
        input: Input<'_>,
        location: &Location,
        mut tolerate: impl FnMut(Error) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let element = checked_name(element)?;
        let outer_bindings = self.tree.binding_count();
        let mut attributes = Vec::new();
        for attribute in written {
            let (name, raw) = attribute?;
            let raw = raw.as_ref();
            let value = checked_name(name)
                .map_err(Error::from)
                .and_then(|name| self.attribute_value(raw, name, element));
            let value = value.or_else(|error| tolerate(error).map(|()| raw.into()))?;
            match name.split_once(':').unwrap_or((name, "")) {
                ("xmlns", prefix) => self.tree.bind(prefix, &value),
                _ => {
                    let span = match (input.span_of(name), input.span_of(raw)) {
                        (Some(name), Some(value)) => {
                            let after = input.source.text().as_bytes().get(value.end);
                            name.start..value.end + usize::from(matches!(after, Some(b'"' | b'\'')))
                        }
                        _ => location.span(),
                    };
                    let name = Name::new(name, None);
                    attributes.push(Attribute {
                        name,
                        value: value.into(),
                        location: input.locate(span),
                    });
                }
            }
        }
        // A prefix may be declared after the attribute that uses it.
        for attribute in &mut attributes {
            self.add_namespace(&mut attribute.name, element).or_else(|it| tolerate(it.into()))?;
        }
        if self.entities.is_replacing() {
            // An element costs far more memory than its few bytes of text.
            self.entities.spend(size_of::<Node>() + size_of_val(attributes.as_slice()))?;
        }
        let node = Node { attributes, ..Node::new(self.element_name(element)?, location.clone()) };
        Ok(self.tree.open(node, outer_bindings)?)
    }

    fn add_namespace(&self, attribute: &mut Name, element: &str) -> Result<(), Fault> {
        let Some((prefix, _)) = attribute.written().split_once(':') else { return Ok(()) };
        let namespace =
            self.tree.namespace(prefix).ok_or_else(|| Fault::UnboundAttributePrefix {
                prefix: prefix.to_owned(),
                attribute: attribute.to_string(),
                element: element.to_owned(),
            })?;
        *attribute = Name::new(attribute.written(), Some(namespace));
        Ok(())
    }

    fn element_name(&self, element: &str) -> Result<Name, Fault> {
        let prefix = element.split_once(':').map_or("", |(prefix, _)| prefix);
        let namespace = self.tree.namespace(prefix);
        if namespace.is_none() && !prefix.is_empty() {
            let (prefix, element) = (prefix.to_owned(), element.to_owned());
            return Err(Fault::UnboundElementPrefix { prefix, element });
        }
        Ok(Name::new(element, namespace))
    }

    fn attribute_value<'r>(
        &mut self,
        raw: &'r str,
        attribute: &str,
        element: &str,
    ) -> Result<Cow<'r, str>, Error> {
        if !raw.bytes().any(|byte| matches!(byte, b'&' | b'\n' | b'\t' | b'<')) {
            return Ok(raw.into());
        }
        if raw.contains('<') {
            let (attribute, element) = (attribute.to_owned(), element.to_owned());
            return Err(Fault::LessThanInAttribute { attribute, element }.into());
        }
        let mut value = String::with_capacity(raw.len());
        self.entities.normalize(raw, &mut value)?;
        Ok(value.into())
    }
}

fn checked_name(name: &str) -> Result<&str, Fault> {
    let starts_well = name.starts_with(|c: char| !matches!(c, '0'..='9' | '-' | '.' | ':'));
    let allowed = |b: u8| b.is_ascii_alphanumeric() || !b.is_ascii() || b"-_.:".contains(&b);
    if starts_well && name.bytes().all(allowed) {
        Ok(name)
    } else {
        Err(Fault::BadName(name.to_owned()))
    }
}

pub(crate) fn syntax_fault(error: quick_xml::Error) -> Fault {
    match error {
        quick_xml::Error::IllFormed(IllFormedError::MismatchedEndTag { expected, .. }) => {
            Fault::Unclosed(expected)
        }
        quick_xml::Error::IllFormed(IllFormedError::UnclosedReference) => Fault::LoneAmpersand,
        other => Fault::Syntax(other.to_string()),
    }
}

fn attribute_fault(error: &AttrError, tag: &BytesStart<'_>) -> Fault {
    let element = tag.name().0.to_owned();
    let problem = match *error {
        AttrError::Duplicated(at, _) => {
            let rest = tag.get(at..).unwrap_or_default();
            let attribute = rest.split('=').next().unwrap_or(rest).trim_end().to_owned();
            return Fault::RepeatedAttribute { attribute, element };
        }
        AttrError::ExpectedEq(_) => "must be followed by `=` and a value",
        AttrError::ExpectedValue(_) => "has no value",
        AttrError::UnquotedValue(_) | AttrError::ExpectedQuote(..) => {
            "needs quotes around its value"
        }
    };
    Fault::Syntax(format!("An attribute of element \"{element}\" {problem}."))
}
