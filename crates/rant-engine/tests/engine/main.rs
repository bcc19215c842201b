//! The engine by itself, with a few tasks of its own.

mod delegates;
mod limits;
mod models;
mod tiny;
