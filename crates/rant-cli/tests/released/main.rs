//! Code that was written against release 0.1.0 still compiles and runs.
//!
//! When this fails to compile, do not edit it: bring the item back, as a re-export, a deprecated
//! alias or a default method.
#![allow(deprecated)]

mod examples;

/// Imports each public item, calls each function and method, reads each field and implements each
/// trait, with the types of the release. Compiling it is the test.
#[allow(warnings, clippy::all, clippy::restriction)]
mod items {
    mod bridge;
    mod check;
    mod engine;
    mod jvm;
    mod platform;
    mod tasks;
    mod types;
    mod xml;

    /// A type of another crate, which has only the methods that the release required.
    #[derive(Debug)]
    struct Outside;
}
