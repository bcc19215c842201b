//! The parts of a [`Context`] that few tasks need, each for one kind of caller.
//!
//! Their methods stand beside the things that they work on.

use crate::Context;

macro_rules! views {
    ($($(#[doc = $help:literal])+ $method:ident() -> $view:ident;)+) => {$(
        $(#[doc = $help])+
        #[derive(Clone, Copy)]
        pub struct $view<'a> {
            pub(crate) build: &'a Context,
        }

        impl Context {
            $(#[doc = $help])+
            pub fn $method(&self) -> $view<'_> {
                $view { build: self }
            }
        }
    )+};
}

views! {
    /// What the names of elements mean in a project.
    definitions() -> Definitions;

    /// The elements of a project that have an `id`.
    references() -> References;

    /// Runs the targets of a project, and adds to them.
    targets() -> TargetRunner;

    /// Brings other buildfiles into a project while its top level runs.
    imports() -> Imports;

    /// The properties of a project by where they came from: the command line, a call or the system.
    globals() -> GlobalScope;
}
