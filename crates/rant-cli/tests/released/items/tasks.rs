//! What `rant-tasks` 0.1.0 offers.

#[rustfmt::skip]
fn uses() {
    { use rant_tasks::{registry}; }
    { fn f() { let _: rant_engine::Registry = rant_tasks::registry(); } }
}
