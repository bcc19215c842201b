//! Sets up and runs the build that the command line asks for.

use std::collections::BTreeMap;
use std::fs;
use std::sync::Arc;

use rant_engine::{ANT_VERSION_LINE, Context, Engine, Level, Registry, Result};
use rant_jvm::SystemProperties;
use rant_types::input::Input;
use rant_types::property_file::{self, Entry};

use crate::args::{Args, BuildArgs};
use crate::console::{Console, Stream};
use crate::signals::Interrupts;
use crate::{buildfile, cache, input, logger, observe, project_help};

/// Runs the build, and gives its exit status.
pub(crate) fn build(args: &Args, console: &Console) -> Result<i32> {
    build_with(args, console, &Interrupts::watch(console, || ()), |engine| engine)
}

/// The same, for one of several builds. `prepare` gets its engine before any supervisor does.
pub(crate) fn build_with(
    args: &Args,
    console: &Console,
    interrupts: &Interrupts,
    prepare: impl FnOnce(Engine) -> Engine,
) -> Result<i32> {
    // What Ant prints before it has a logger.
    let say = |level: Level, text: &str| match (args.log.json, level) {
        (true, Level::Error) => console.line(Stream::Err, text),
        (false, _) if level <= args.log.level() => console.line(Stream::Out, text),
        _ => {}
    };
    say(Level::Verbose, ANT_VERSION_LINE);
    let file = buildfile::locate(&args.build, &say)?;
    let streams = logger::Streams::open(&args.log, console)?;

    let mut engine =
        prepare(engine(args)).keep_going(args.build.keep_going).strict(args.build.strict);
    if !args.build.no_input {
        engine = engine.service(Input::new(input::handler(args, console)));
    }
    if args.build.is_incremental() {
        engine = rant_incremental::install(engine, cache::root()?);
    }
    let cache = if args.log.project_help { None } else { cache::open(&args.cache)? };
    if let Some(cache) = &cache {
        engine = engine.inner_supervisor(cache.clone());
    }
    let build = engine.start();
    let properties = given_properties(&args.build, &build, &say);
    say(Level::Info, &format!("Buildfile: {}", file.display()));
    interrupts.attach(&build);
    if let Some(cache) = &cache {
        build.project().add_listener(Arc::new(cache::Finisher(Arc::clone(cache))));
    }
    logger::attach(args, streams, &file, cache.clone(), &build)?;
    observe::attach(&args.log, console, &build)?;

    let outcome = if let Err(error) = define(properties, &build) {
        build.as_build(|| Err(error))
    } else if args.log.project_help {
        build.as_build(|| build.load(&file).map(|()| project_help::log(&build, args.log.level())))
    } else {
        build.run(&file, &args.targets)
    };
    let tally = cache.map(|cache| cache.tally());
    tally.inspect(|&tally| console.remark(cache::summary(tally, &args.cache)));
    let has_wrong_hits = tally.is_some_and(|it| it.wrong_hits > 0);
    Ok(outcome.map_or_else(|error| error.status().unwrap_or(1), |()| has_wrong_hits.into()))
}

/// Every native element.
pub(crate) fn registry() -> Registry {
    let mut registry = rant_tasks::registry();
    rant_bridge::register(&mut registry);
    registry
}

/// An engine with all tasks, and with Java as the command line has it.
pub(crate) fn engine(args: &Args) -> Engine {
    rant_bridge::install(Engine::new(registry()))
        .system_properties(Arc::new(SystemProperties::new()))
        .service(args.java.options())
}

/// The properties of `-D` and `-propertyfile`. The last `-D` wins, but the first file.
pub(crate) fn given_properties(
    args: &BuildArgs,
    build: &Context,
    say: &dyn Fn(Level, &str),
) -> BTreeMap<String, String> {
    let mut properties = BTreeMap::new();
    for file in args.property_files.iter().rev() {
        let name = file.display();
        let entries = fs::read(file)
            .map_err(|_| name.to_string())
            .and_then(|it| property_file::read(&it, &name, build).map_err(|it| it.to_string()));
        match entries {
            Ok(entries) => properties.extend(entries.into_iter().map(|it| (it.key, it.value))),
            Err(why) => say(Level::Error, &format!("Could not load property file {name}: {why}")),
        }
    }
    let defines = args.defines.iter().filter_map(|it| it.split_once('='));
    properties.extend(defines.map(|(name, value)| (name.to_owned(), value.to_owned())));
    properties
}

/// Sets the given properties. Their values may use one another, but no other property.
pub(crate) fn define(properties: BTreeMap<String, String>, build: &Context) -> Result<()> {
    if properties.is_empty() {
        return Ok(());
    }
    let entries: Vec<_> = properties.into_iter().map(|(key, it)| Entry::new(key, it)).collect();
    let nothing_else = Engine::new(Registry::default()).start();
    for (name, value) in property_file::resolve(&entries, "", false, &nothing_else)? {
        build.set_user_property(&name, value);
    }
    Ok(())
}
