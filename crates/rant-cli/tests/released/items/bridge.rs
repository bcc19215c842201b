//! What `rant-bridge` 0.1.0 offers.

#[rustfmt::skip]
fn uses() {
    { use rant_bridge::{JavaInputHandler, JavaListener, Output, install, names_of_ant, register}; }
    { fn f() { let _ = rant_bridge::names_of_ant(); } }
    { fn f(a: &str, b: rant_bridge::Output, c: Box<dyn rant_types::input::InputHandler>) { let _: rant_bridge::JavaInputHandler = <rant_bridge::JavaInputHandler>::new(a, b, c); } }
    { fn f(a: &str, b: rant_bridge::Output, c: &rant_engine::Context) { let _: rant_engine::Result<rant_bridge::JavaListener> = <rant_bridge::JavaListener>::new(a, b, c); } }
    { fn f(a: &str, b: rant_engine::Level, c: bool, d: rant_bridge::Output, e: &rant_engine::Context) { let _: rant_engine::Result<rant_bridge::JavaListener> = <rant_bridge::JavaListener>::logger(a, b, c, d, e); } }
    { fn f(a: &mut rant_engine::Registry) { rant_bridge::register(a); } }
    { fn f(a: rant_engine::Engine) { let _: rant_engine::Engine = rant_bridge::install(a); } }
}
