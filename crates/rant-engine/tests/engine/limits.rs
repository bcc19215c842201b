//! Large builds run, and endless ones stop with a message.

use crate::tiny::run;

#[test]
fn a_chain_of_a_hundred_thousand_targets_runs() {
    let chain: String =
        (0..100_000).map(|n| format!("<target name='t{n}' depends='t{}'/>", n + 1)).collect();
    let ends =
        "<target name='main' depends='t0'/><target name='t100000'><step say='far end'/></target>";
    assert_eq!(run(&(chain + ends)).unwrap(), ["far end"]);
}

#[test]
fn tasks_nest_as_deep_as_xml_may() {
    let nested = "<step>".repeat(997) + "<step say='deep'/>" + &"</step>".repeat(997);
    assert_eq!(run(&format!("<target name='main'>{nested}</target>")).unwrap(), ["deep"]);
}

#[test]
fn endless_calls_stop_at_the_limit() {
    let by_macro = "<define><sequential><step><again/></step></sequential></define><again/>";
    let by_child = "<target name='main'><step call='main'/></target>";
    for content in [by_macro, by_child] {
        assert!(run(content).unwrap_err().message().contains("limit of 2000 calls"));
    }
}

#[test]
fn a_value_that_keeps_growing_stops_at_the_limit() {
    let steps: String = (0..9)
        .map(|n| format!("<step set='p{}' value='{}'/>", n + 1, format!("${{p{n}}}").repeat(20)))
        .collect();
    let error = run(&format!("<step set='p0' value='x'/>{steps}")).unwrap_err();
    assert!(error.message().contains("limit of 256 MiB") && error.location().is_some());
}
