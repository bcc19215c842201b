//! Reads a document that is being typed, and so may be malformed anywhere.
//!
//! Only tags are scanned here. The strict parser makes the nodes from them, and reads all the rest.

use std::path::Path;
use std::sync::Arc;

use quick_xml::Reader;

use crate::parser::{Input, Parser, syntax_fault};
use crate::tag::{Ending, Tag, name_at};
use crate::{Document, Error, Fault, Location, Node, Source, Span};

/// More would only be consequences of the first ones.
const MOST_ERRORS: usize = 20;

/// What could be read of a document.
#[derive(Debug)]
#[non_exhaustive]
pub struct Recovered {
    /// The tree, unless the text has no element at all.
    pub document: Option<Document>,
    /// What is malformed. It is empty just if strict reading succeeds.
    pub errors: Vec<Error>,
}

/// Reads as much of `source` as makes sense, and never fails.
///
/// Its `SYSTEM` entities are looked for in `directory`, and must be regular files. Without a
/// directory, no file is read.
pub fn recover(source: &Arc<Source>, directory: Option<&Path>) -> Recovered {
    let parser = || Parser::new(directory).of_regular_files();
    let first = match parser().parse(source) {
        Ok(document) => return Recovered { document: Some(document), errors: Vec::new() },
        Err(error) => error,
    };
    let mut recovery = Recovery { parser: parser(), source, errors: Vec::new() };
    recovery.read();
    let Recovery { parser, errors, .. } = recovery;
    Recovered {
        document: parser.finish(),
        errors: if errors.is_empty() { vec![first] } else { errors },
    }
}

struct Recovery<'a> {
    parser: Parser<'a>,
    source: &'a Arc<Source>,
    errors: Vec<Error>,
}

impl Recovery<'_> {
    fn read(&mut self) {
        let text = self.source.text();
        let mut at = 0;
        while let Some(next) = text[at..].chars().next() {
            let rest = &text[at..];
            at = match next {
                '\u{feff}' => at + next.len_utf8(),
                '<' if rest.starts_with("</") => self.end_tag(at),
                '<' if !rest.starts_with("<!") && !rest.starts_with("<?") => self.start_tag(at),
                _ => self.other(at),
            };
        }
        self.close_down_to(0, text.len());
    }

    fn note(&mut self, error: impl Into<Error>, span: Span) {
        let error = error.into().located(&Location::new(self.source, span));
        let start = |it: &Error| it.location.as_ref().map(|at| at.span().start);
        if self.errors.len() < MOST_ERRORS
            && self.errors.iter().all(|it| start(it) != start(&error))
        {
            self.errors.push(error);
        }
    }

    /// Reads text, a reference, a comment or a declaration, and says where that ends.
    fn other(&mut self, at: usize) -> usize {
        let rest = &self.source.text()[at..];
        let mut reader = Reader::from_str(rest);
        match reader.read_event() {
            Ok(event) => {
                let span = at..at + reader.buffer_position() as usize;
                let (input, location) =
                    (Input::of(self.source), Location::new(self.source, span.clone()));
                if let Err(error) = self.parser.take(event, input, &location) {
                    self.note(error, span.clone());
                }
                span.end.max(at + rest.chars().next().map_or(1, char::len_utf8))
            }
            Err(error) => {
                let first = rest.chars().next().map_or(1, char::len_utf8);
                self.note(syntax_fault(error), at..at + first);
                // A comment or section without an end takes the rest, as editors show it.
                let takes_rest = rest.starts_with("<!--") || rest.starts_with("<![");
                at + rest[first..]
                    .find('<')
                    .filter(|_| !takes_rest)
                    .map_or(rest.len(), |it| first + it)
            }
        }
    }

    fn start_tag(&mut self, at: usize) -> usize {
        let tag = Tag::scan(self.source.text(), at);
        let (span, name) = (at..tag.end, at..at + 1 + tag.name.len());
        if let Some((fault, place)) = tag.fault.clone() {
            self.note(Fault::Syntax(fault), place);
        }
        if tag.name.is_empty() {
            return tag.end;
        }
        let (input, location) = (Input::of(self.source), Location::new(self.source, span));
        let mut faults = Vec::new();
        let attributes = tag.attributes.iter().copied().map(Ok);
        let opened = self.parser.open(tag.name, attributes, input, &location, |fault| {
            faults.push(fault);
            Ok(())
        });
        if opened.is_ok() && tag.ending == Ending::Empty {
            self.parser.tree.close(tag.end);
        }
        faults.into_iter().chain(opened.err()).for_each(|fault| self.note(fault, name.clone()));
        tag.end
    }

    fn end_tag(&mut self, at: usize) -> usize {
        let text = self.source.text();
        let name = name_at(text, at + 2);
        let after_name = at + 2 + name.len();
        let closed = text[after_name..].trim_ascii_start().strip_prefix('>');
        let end = closed.map_or(after_name, |rest| text.len() - rest.len());
        match self.parser.tree.depth_of(name) {
            Some(depth) => {
                self.close_down_to(depth + 1, at);
                self.parser.tree.close(end);
                if closed.is_none() {
                    self.note(
                        Fault::Syntax(format!("The end-tag of \"{name}\" needs a `>`.")),
                        at..end,
                    );
                }
            }
            None => {
                self.note(Fault::Syntax(format!("No element \"{name}\" is open here.")), at..end)
            }
        }
        end
    }

    /// Ends the elements that lack their end tags, until `depth` are left open.
    fn close_down_to(&mut self, depth: usize, at: usize) {
        while self.parser.tree.depth() > depth {
            let is_root = self.parser.tree.depth() == 1;
            let Some(node) = self.parser.tree.innermost() else { return };
            // What is not indented further was meant to follow the element.
            let own = indentation(node).filter(|_| !is_root);
            let follows =
                |child: &Arc<Node>| indentation(child).zip(own).is_some_and(|(it, own)| it <= own);
            let inside = node.children.iter().position(follows).unwrap_or(node.children.len());
            let following = node.children.split_off(inside);
            let (name, tag) = (node.name.to_string(), node.location.clone());
            self.parser.tree.close(following.first().map_or(at, |it| it.location.span().start));
            self.parser
                .tree
                .innermost()
                .into_iter()
                .for_each(|it| it.children.extend_from_slice(&following));

            let is_reported = |it: &Error| {
                it.location.as_ref().is_some_and(|at| tag.span().contains(&at.span().start))
            };
            if !self.errors.iter().any(is_reported) {
                let span = tag.span().start..tag.span().start + 1 + name.len();
                let span = if Arc::ptr_eq(tag.source(), self.source) { span } else { at..at };
                self.note(Fault::Unclosed(name), span);
            }
        }
    }
}

/// The width of the blanks before an element, if it is the first thing on its line.
fn indentation(node: &Node) -> Option<usize> {
    let before = node.location.source().text().get(..node.location.span().start)?;
    let line_start = before.trim_end_matches([' ', '\t']);
    line_start.ends_with('\n').then(|| before.len() - line_start.len())
}
