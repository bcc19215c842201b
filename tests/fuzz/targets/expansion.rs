//! Expansion agrees with a model. The input is a text, then lines of `name=value`.

#![no_main]

use std::collections::HashMap;

use rant_engine::{Engine, Registry};

libfuzzer_sys::fuzz_target!(|input: &str| {
    let (text, definitions) = input.split_once('\n').unwrap_or((input, ""));
    let build = Engine::new(Registry::default()).start();
    let mut values = HashMap::new();
    for (name, value) in definitions.lines().filter_map(|line| line.split_once('=')) {
        build.set_property(name, value).expect("any name will do");
        values.entry(name).or_insert(value);
    }
    let expand = |text: &str| build.expand(text).ok().map(String::from);
    assert_eq!(expand(text), model(text, &values));
    assert_eq!(expand(&input.replace('$', "$$")).as_deref(), Some(input));
});

fn model(text: &str, values: &HashMap<&str, &str>) -> Option<String> {
    let (mut expanded, mut rest) = (String::new(), text.chars().peekable());
    while let Some(character) = rest.next() {
        if character != '$' || rest.next_if_eq(&'$').is_some() || rest.next_if_eq(&'{').is_none() {
            expanded.push(character);
            continue;
        }
        let name: String = std::iter::from_fn(|| rest.next_if(|&it| it != '}')).collect();
        rest.next()?;
        match values.get(name.as_str()) {
            Some(value) => expanded += value,
            None => expanded += &format!("${{{name}}}"),
        }
    }
    Some(expanded)
}
