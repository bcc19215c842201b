//! The data types of rant. Tasks share them, so that no task scans, maps or filters by itself.

#![cfg_attr(not(test), warn(clippy::disallowed_methods))]

pub mod archive;
pub mod charset;
pub mod collections;
pub mod comparators;
pub mod conditions;
pub mod digest;
mod fallible;
pub mod filters;
pub mod formats;
pub mod freshness;
pub mod http;
pub mod input;
pub mod log;
pub mod manifest;
pub mod mappers;
pub mod output;
pub mod patterns;
pub mod process;
pub mod property_file;
pub mod regex;
pub mod resource;
pub mod scratch;
pub mod selectors;
pub mod text;
mod text_collections;
pub mod url;
pub mod workers;
mod zip_index;

use rant_engine::Registry;

/// Registers every data type of this crate.
pub fn register(registry: &mut Registry) {
    archive::register(registry);
    collections::register(registry);
    comparators::register(registry);
    conditions::register(registry);
    filters::register(registry);
    mappers::register(registry);
    process::register(registry);
    patterns::register(registry);
    regex::register(registry);
    selectors::register(registry);
    text_collections::register(registry);
}
