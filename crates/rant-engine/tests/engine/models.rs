//! Random builds, beside models that are too simple to be wrong.

use std::collections::HashMap;

use proptest::prelude::*;

use crate::tiny::{project, run, seeded};

fn expand(text: &str) -> Option<String> {
    if let Some(rest) = text.strip_prefix("$$") {
        return Some(format!("${}", expand(rest)?));
    }
    if let Some(rest) = text.strip_prefix("${") {
        let (name, rest) = rest.split_once('}')?;
        return Some(
            if name == "a" { "${b}".to_owned() } else { format!("${{{name}}}") } + &expand(rest)?,
        );
    }
    let mut characters = text.chars();
    characters.next().map_or(Some(String::new()), |first| {
        Some(format!("{first}{}", expand(characters.as_str())?))
    })
}

fn depth_first(target: usize, depends: &[Vec<usize>], order: &mut Vec<usize>) {
    if !order.contains(&target) {
        depends[target].iter().for_each(|&next| depth_first(next, depends, order));
        order.push(target);
    }
}

#[derive(Clone, Debug)]
enum Step {
    Say(u8),
    Set(u8, u8),
    Local(u8),
    Block(Vec<Step>),
    Call(Vec<Step>),
}

fn steps() -> impl Strategy<Value = Vec<Step>> {
    let name = || 0..3_u8;
    let leaf = prop_oneof![
        name().prop_map(Step::Say),
        (name(), any::<u8>()).prop_map(|(name, value)| Step::Set(name, value)),
        name().prop_map(Step::Local),
    ];
    let step = leaf.prop_recursive(3, 30, 6, |inner| {
        let list = prop::collection::vec(inner, 0..6);
        prop_oneof![list.clone().prop_map(Step::Block), list.prop_map(Step::Call)]
    });
    prop::collection::vec(step, 0..10)
}

fn write(steps: &[Step], targets: &mut Vec<String>) -> String {
    let write_one = |step: &Step| match step {
        Step::Say(name) => format!("<step say='${{p{name}}}'/>"),
        Step::Set(name, value) => format!("<step set='p{name}' value='{value}'/>"),
        Step::Local(name) => format!("<step local='p{name}'/>"),
        Step::Block(inner) => format!("<step>{}</step>", write(inner, targets)),
        Step::Call(inner) => {
            let (body, number) = (write(inner, targets), targets.len());
            targets.push(format!("<target name='t{number}'>{body}</target>"));
            format!("<step call='t{number}'/>")
        }
    };
    steps.iter().map(write_one).collect()
}

/// `scopes[0]` holds the globals.
fn interpret(steps: &[Step], scopes: &mut Vec<HashMap<u8, Option<u8>>>, said: &mut Vec<String>) {
    scopes.push(HashMap::new());
    for step in steps {
        let holder = |name| scopes.iter().rposition(|scope| scope.contains_key(name)).unwrap_or(0);
        let innermost = scopes.len() - 1;
        match step {
            Step::Say(name) => {
                let value = scopes[holder(name)].get(name).copied().flatten();
                said.push(value.map_or(format!("${{p{name}}}"), |value| value.to_string()));
            }
            Step::Set(name, value) => {
                let holder = holder(name);
                scopes[holder].entry(*name).or_default().get_or_insert(*value);
            }
            Step::Local(name) => drop(scopes[innermost].insert(*name, None)),
            Step::Block(inner) => interpret(inner, scopes, said),
            Step::Call(inner) => interpret(inner, &mut vec![scopes[0].clone()], said),
        }
    }
    scopes.pop();
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn expansion_is_one_pass_from_the_left(text in r"(\$|\$\{|\}|a|b|é){0,12}") {
        let build = project();
        build.set_property("a", "${b}").unwrap();
        prop_assert_eq!(build.expand(&text).ok().map(String::from), expand(&text));
    }

    #[test]
    fn targets_run_depth_first_in_the_order_of_depends(
        choices in prop::collection::vec(prop::collection::vec(any::<prop::sample::Index>(), 0..4), 1..12),
    ) {
        let earlier = |(target, picks): (usize, &Vec<prop::sample::Index>)| {
            picks.iter().filter(|_| target > 0).map(|pick| pick.index(target)).collect()
        };
        let depends: Vec<Vec<usize>> = choices.iter().enumerate().map(earlier).collect();
        let mut content = format!("<target name='main' depends='{}'/>", depends.len() - 1);
        for (target, before) in depends.iter().enumerate() {
            let before = before.iter().map(usize::to_string).collect::<Vec<_>>().join(",");
            content += &format!("<target name='{target}' depends='{before}'><step say='{target}'/></target>");
        }
        let mut order = Vec::new();
        depth_first(depends.len() - 1, &depends, &mut order);
        prop_assert_eq!(run(&content).unwrap(), order.iter().map(usize::to_string).collect::<Vec<_>>());
    }

    #[test]
    fn locals_stay_in_their_scope_and_children_leak_nothing(steps in steps()) {
        let (mut targets, mut said) = (Vec::new(), Vec::new());
        let main = write(&steps, &mut targets);
        interpret(&steps, &mut vec![HashMap::new()], &mut said);
        prop_assert_eq!(run(&format!("<target name='main'>{main}</target>{}", targets.concat())).unwrap(), said);
    }
}
