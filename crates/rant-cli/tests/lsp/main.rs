//! `rant --lsp`, through the protocol.
#![allow(clippy::unwrap_used)]

mod client;
mod completion;
mod diagnostics;
mod editor;
mod names;
mod robustness;
