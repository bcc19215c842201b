//! The assertions. Each fails its test, with `message` or with a text that says what was found.

use rant_engine::{Context, Effect, Effects, Element, Error, ErrorKind, Result, Task};
use rant_types::conditions::OneCondition;

use super::claims::*;
use super::log::LogContains;

pub(super) fn failure(message: &str) -> Error {
    Error::new(message).with_kind(ErrorKind::Assertion)
}

fn assert(
    claim: &impl Claim,
    expected: bool,
    message: Option<&str>,
    build: &Context,
) -> Result<()> {
    let Finding { is_so, subject, predicate } = claim.examine(build)?;
    if is_so == expected {
        return Ok(());
    }
    let not = if expected { "" } else { "not " };
    Err(failure(message.unwrap_or(&format!("Expected {subject} {not}to {predicate}"))))
}

macro_rules! assertions {
    ($(#[doc = $help:literal] $name:ident: $claim:ty = $expected:literal;)*) => {$(
        #[derive(Element)]
        #[doc = $help]
        pub(super) struct $name {
            #[element(flatten)]
            claim: $claim,
            /// What to say when the assertion fails.
            message: Option<String>,
        }

        impl Task for $name {
            fn effects(&self, _: &Context) -> Effects {
                Effects::none().reads_inputs().with(Effect::Fails)
            }

            fn run(&self, build: &Context) -> Result<()> {
                assert(&self.claim, $expected, self.message.as_deref(), build)
            }
        }
    )*};
}

assertions! {
    /// Asserts that a condition holds.
    AssertTrue: OneCondition = true;
    /// Asserts that a condition does not hold.
    AssertFalse: OneCondition = false;
    /// Asserts that two texts are equal.
    AssertEquals: Equal = true;
    /// Asserts that a regular expression is found in a text.
    AssertMatches: Matching = true;
    /// Asserts that a regular expression is not found in a text.
    AssertDoesntMatch: Matching = false;
    /// Asserts that a property has a value.
    AssertPropertySet: PropertyIsSet = true;
    /// Asserts that a property has a certain value.
    AssertPropertyEquals: PropertyEquals = true;
    /// Asserts that a property's value contains a text.
    AssertPropertyContains: PropertyContains = true;
    /// Asserts that a file or directory exists.
    AssertFileExists: FileExists = true;
    /// Asserts that a file or directory does not exist.
    AssertFileDoesntExist: FileExists = false;
    /// Asserts that two files have the same bytes.
    AssertFilesMatch: FilesMatch = true;
    /// Asserts that two files do not have the same bytes.
    AssertFilesDiffer: FilesMatch = false;
    /// Asserts that a file is no older than its source.
    AssertDestIsUpToDate: UpToDate = true;
    /// Asserts that a file is missing, or older than its source.
    AssertDestIsOutOfDate: UpToDate = false;
    /// Asserts that an id is defined.
    AssertReferenceSet: ReferenceIsSet = true;
    /// Asserts that an id is that of a certain data type.
    AssertReferenceIsType: ReferenceIsType = true;
    /// Asserts that the test has logged a text.
    AssertLogContains: LogContains = true;
    /// Asserts that the test has not logged a text.
    AssertLogDoesntContain: LogContains = false;
    /// Asserts that a file contains a text.
    AssertResourceContains: FileContains = true;
    /// Asserts that a file does not contain a text.
    AssertResourceDoesntContain: FileContains = false;
    /// Asserts that a resource exists.
    AssertNestedResourceExists: ResourceExists = true;
    /// Asserts that a resource does not exist.
    AssertNestedResourceDoesntExist: ResourceExists = false;
}

/// Fails the test.
#[derive(Element)]
pub(super) struct Fail {
    /// What to say.
    #[element(default = "Test failed")]
    message: String,
}

impl Task for Fail {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none().with(Effect::Fails)
    }

    fn run(&self, _: &Context) -> Result<()> {
        Err(failure(&self.message))
    }
}
