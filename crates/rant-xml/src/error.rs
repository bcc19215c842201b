//! What can be wrong with a document. Where Ant has a line for a fault, this is that line.

use std::io;
use std::path::PathBuf;

use crate::{Location, MAX_DEPTH, MAX_ENTITY_TEXT};

/// A fault and where it is.
#[derive(Debug, thiserror::Error)]
#[error("{fault}")]
#[non_exhaustive]
pub struct Error {
    /// What is wrong.
    pub fault: Fault,
    /// Where; `None` when the file could not be read at all.
    pub location: Option<Location>,
}

impl Error {
    /// Says where the error is, unless that is known already.
    pub(crate) fn located(mut self, location: &Location) -> Self {
        self.location.get_or_insert_with(|| location.clone());
        self
    }
}

impl From<Fault> for Error {
    fn from(fault: Fault) -> Self {
        Self { fault, location: None }
    }
}

/// The ways in which a document can be malformed.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the messages say it")]
pub enum Fault {
    #[error("Cannot read {}: {cause}", path.display())]
    Unreadable { path: PathBuf, cause: io::Error },
    #[error("Invalid encoding name \"{0}\".")]
    UnknownEncoding(String),
    #[error(
        "This is not valid {0}. Save the file as UTF-8, or declare its encoding in its first \
         line, such as <?xml version=\"1.0\" encoding=\"windows-1252\"?>."
    )]
    Undecodable(&'static str),
    #[error("{0}")]
    Syntax(String),
    #[error("Premature end of file.")]
    Empty,
    #[error("Content is not allowed in prolog.")]
    TextBeforeRoot,
    #[error("Content is not allowed in trailing section.")]
    TextAfterRoot,
    #[error("The markup in the document following the root element must be well-formed.")]
    MarkupAfterRoot,
    #[error("The element type \"{0}\" must be terminated by the matching end-tag \"</{0}>\".")]
    Unclosed(String),
    #[error("XML document structures must start and end within the same entity.")]
    Unbalanced,
    #[error("\"{0}\" is not a valid name.")]
    BadName(String),
    #[error("Attribute \"{attribute}\" was already specified for element \"{element}\".")]
    RepeatedAttribute { attribute: String, element: String },
    #[error(
        "The value of attribute \"{attribute}\" associated with an element type \"{element}\" \
         must not contain the '<' character."
    )]
    LessThanInAttribute { attribute: String, element: String },
    #[error("The prefix \"{prefix}\" for element \"{element}\" is not bound.")]
    UnboundElementPrefix { prefix: String, element: String },
    #[error(
        "The prefix \"{prefix}\" for attribute \"{attribute}\" associated with an element type \
         \"{element}\" is not bound."
    )]
    UnboundAttributePrefix { prefix: String, attribute: String, element: String },
    #[error("The entity name must immediately follow the '&' in the entity reference.")]
    LoneAmpersand,
    #[error("Character reference \"&{0}\" is an invalid XML character.")]
    BadCharacter(String),
    #[error("The entity \"{0}\" was referenced, but not declared.")]
    UndeclaredEntity(String),
    #[error("Recursive entity reference \"{0}\".")]
    RecursiveEntity(String),
    #[error("The external entity reference \"&{0};\" is not permitted in an attribute value.")]
    ExternalEntityInAttribute(String),
    #[error("\"{0}\" is not a local file, and entities are never fetched from a network.")]
    RemoteEntity(String),
    #[error("This kind of document may not include other files, such as \"{0}\".")]
    NotStandalone(String),
    #[error("The document type declaration is malformed: expected {0}.")]
    Doctype(&'static str),
    #[error("Elements or entities nest deeper than the limit of {MAX_DEPTH} levels.")]
    TooDeep,
    #[error("Entities produce more than the limit of {} MiB of text.", MAX_ENTITY_TEXT >> 20)]
    TooMuchEntityText,
}

impl Fault {
    pub(crate) fn at(self, location: Location) -> Error {
        Error { fault: self, location: Some(location) }
    }
}
