//! Every failure that the engine words itself. Tools match these lines, so they equal Ant's.

use std::path::Path;

use crate::element::{MAX_REFERENCE_DEPTH, MAX_REFERENCES};
use crate::properties::MAX_VALUE_SIZE;
use crate::{Error, Location, MAX_CALL_DEPTH};

#[derive(Debug, thiserror::Error)]
pub(crate) enum Problem<'a> {
    // Buildfiles
    #[error("Error reading project file {file}: {file}", file = .0.display())]
    UnreadableBuildfile(&'a Path),
    #[error("Unexpected element \"{{{namespace}}}{name}\" {{antlib:org.apache.tools.ant}}{name}")]
    NotAProject { namespace: &'a str, name: &'a str },
    #[error("Unexpected attribute \"{0}\"")]
    UnexpectedAttribute(&'a str),
    #[error("Unexpected text \"{0}\"")]
    UnexpectedText(&'a str),
    #[error("Basedir {} does not exist", .0.display())]
    MissingBaseDir(&'a Path),
    #[error("Basedir {} is not a directory", .0.display())]
    BaseDirIsFile(&'a Path),
    #[error(
        "can't include build file {0}, no as attribute has been given and the project tag \
         doesn't specify a name attribute"
    )]
    IncludeWithoutPrefix(&'a str),

    // Targets
    #[error("target element appears without a name attribute")]
    UnnamedTarget,
    #[error("name attribute must not be empty")]
    EmptyTargetName,
    #[error("Duplicate target '{0}'")]
    DuplicateTarget(&'a str),
    #[error(
        "Syntax Error: {attribute} attribute for target \"{target}\" ends with a \",\" character"
    )]
    TrailingComma { attribute: &'a str, target: &'a str },
    #[error("Syntax Error: {attribute} attribute of target \"{target}\" contains an empty string.")]
    EmptyDependency { attribute: &'a str, target: &'a str },
    #[error("Target \"{name}\" does not exist in the project \"{project}\". ")]
    UnknownTarget { name: &'a str, project: &'a str },
    #[error(
        "Target \"{name}\" does not exist in the project \"{project}\". \
         It is used from target \"{user}\"."
    )]
    UnknownDependency { name: &'a str, project: &'a str, user: &'a str },
    #[error("Circular dependency: {}", .0.join(" <- "))]
    Cycle(Vec<&'a str>),
    #[error("you must not nest child elements into an extension-point")]
    ExtensionPointWithTasks,
    #[error(
        "can't add target {target} to extension-point {point} because the extension-point is \
         unknown."
    )]
    UnknownExtensionPoint { target: &'a str, point: &'a str },
    #[error("referenced target {0} is not an extension-point")]
    NotAnExtensionPoint(&'a str),
    #[error(
        "onMissingExtensionPoint attribute cannot be specified unless extensionOf is specified"
    )]
    OnMissingWithoutExtension,
    #[error("Invalid onMissingExtensionPoint {0}")]
    BadOnMissing(&'a str),

    // Elements
    #[error("Problem: failed to create task or type {0}\nCause: The name is undefined.")]
    UnknownTask(&'a str),
    #[error("{element} doesn't support the \"{attribute}\" attribute")]
    UnknownAttribute { element: &'a str, attribute: &'a str },
    #[error("{element} doesn't support the nested \"{child}\" element.")]
    UnknownChild { element: &'a str, child: &'a str },
    #[error("The <{element}> type doesn't support nested text data (\"{text}\").")]
    UnwantedText { element: &'a str, text: &'a str },
    #[error("Only one nested {child} is allowed in <{element}>.")]
    RepeatedChild { element: &'a str, child: &'a str },
    #[error("{0} is not a legal value for this attribute")]
    IllegalValue(&'a str),
    #[error(
        "Can't convert value '{value}' to type class java.lang.{class}, reason: class \
         java.lang.NumberFormatException with message 'For input string: \"{value}\"'"
    )]
    NotANumber { value: &'a str, class: &'a str },
    #[error("The value \"\" is not a legal value for attribute \"{0}\"")]
    NotACharacter(&'a str),
    #[error("Invalid {0} attribute \"{1}\"")]
    UnknownGate(&'a str, &'a str),

    // References
    #[error("Reference {0} not found.")]
    UnknownReference(&'a str),
    #[error("{id} doesn't denote a {expected}")]
    WrongReference { id: &'a str, expected: &'a str },
    #[error("This data type contains a circular reference.")]
    CircularReference,
    #[error("References nest deeper than the limit of {MAX_REFERENCE_DEPTH} levels.")]
    ReferencesTooDeep,
    #[error("This element comes to more than the limit of {MAX_REFERENCES} references.")]
    TooManyReferences,
    #[error("You must not specify more than one attribute when using refid")]
    AttributesBesideRefid,
    #[error("You must not specify nested elements when using refid")]
    ChildrenBesideRefid,

    // Macros
    #[error("required attribute {0} not set")]
    MissingMacroAttribute(&'a str),
    #[error("Unknown attribute{} [{}]", if .0.len() > 1 { "s" } else { "" }, .0.join(", "))]
    UnknownMacroAttributes(Vec<String>),
    #[error("Required nested element {0} missing")]
    MissingMacroElement(&'a str),
    #[error("Missing nested elements for implicit element {0}")]
    MissingImplicitElement(&'a str),
    #[error("unsupported element {0}")]
    UnknownMacroElement(&'a str),
    #[error("Element {0} already present")]
    RepeatedMacroElement(&'a str),
    #[error("required text missing")]
    MissingMacroText,
    #[error("The \"{0}\" macro does not support nested text data.")]
    UnwantedMacroText(&'a str),

    // Properties and limits
    #[error("Syntax error in property: {0}")]
    UnclosedProperty(&'a str),
    #[error("Property \"{0}\" has not been set")]
    UnsetProperty(&'a str),
    #[error("A value grew past the limit of {} MiB.", MAX_VALUE_SIZE >> 20)]
    ValueTooLarge,
    #[error(
        "Macros, imports and child builds nest deeper than the limit of {MAX_CALL_DEPTH} calls."
    )]
    CallsTooDeep,
}

impl Problem<'_> {
    /// An error that says `file:line`.
    pub(crate) fn at(self, location: &Location) -> Error {
        Error::from(self).located(location)
    }

    /// An error that underlines `location`, but leaves `file:line` to the running task, if any.
    pub(crate) fn about(self, location: &Location) -> Error {
        Error::from(self).pointing_at(location)
    }
}
