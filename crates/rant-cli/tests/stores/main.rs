//! The stores of the build cache, through the `rant` command and against servers on loopback.
#![cfg(unix)]
#![allow(clippy::unwrap_used)]

mod checkout;
mod failures;
mod local;
mod nginx;
mod server;
mod sharing;
