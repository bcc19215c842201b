//! `<junitlauncher>`: runs tests on the JUnit Platform.

mod events;
mod fork;
mod libraries;
mod listener;
mod results;
mod selection;
mod session;
mod text;
mod xml;

use rant_engine::{
    Context, Effects, Element, JavaNeed, JobOutput, MayNeedJava, Result, Reusable, Task,
    Unconfigured,
};
use rant_fs::Fingerprint;
use rant_types::collections::Path;

use self::fork::Fork;
use self::listener::Listener;
use self::selection::{Definition, Suite};
use self::session::Session;
use crate::command::JavaCommand;
use crate::testing::Jvms;

/// Runs tests with JUnit 5 or later. JUnit itself comes from the class path.
#[derive(Element)]
pub(super) struct JunitLauncher {
    /// Whether a test that fails stops the build.
    halt_on_failure: bool,
    /// The property to set after a test fails.
    failure_property: Option<String>,
    /// Whether to log a line of figures for each class.
    print_summary: bool,
    /// The tags of the tests to run, with commas between them, if not all.
    #[element(default = "")]
    include_tags: String,
    /// The tags of the tests to leave out.
    #[element(default = "")]
    exclude_tags: String,
    /// Where the tests, the JUnit Platform and its engines are.
    #[element(child)]
    class_path: Vec<Path>,
    /// A report for the classes that have none of their own.
    #[element(child, name = "listener")]
    listeners: Vec<Listener>,
    /// What to run, in order.
    #[element(nested)]
    definitions: Vec<Definition>,
}

impl MayNeedJava for JunitLauncher {
    fn java_need(element: Unconfigured<'_>) -> Option<JavaNeed> {
        let holders =
            element.children("test").chain(element.children("testclasses")).chain([element]);
        holders
            .flat_map(|it| it.children("listener"))
            .any(|listener| listener.has_any(&["classname"]))
            .then_some(JavaNeed::Required("it has a <listener> with a classname"))
    }
}

impl Task for JunitLauncher {
    fn effects(&self, _: &Context) -> Effects {
        let own = self.definitions.iter().map(|definition| {
            let program = definition.fork().and_then(Fork::program).unwrap_or("java");
            Effects::none().runs(program).sets(definition.failure_property(self))
        });
        own.fold(Effects::none().reads_inputs(), Effects::and)
    }

    fn run(&self, build: &Context) -> Result<()> {
        let jvms = Jvms::new(None);
        let mut rest = &self.definitions[..];
        while let Some(first) = rest.first() {
            let together;
            (together, rest) = rest.split_at(self.count_in_one_jvm(rest));
            let suites = self.suites(together, build)?;
            let per_jvm = if first.fork().is_some_and(Fork::is_per_class) { 1 } else { usize::MAX };
            let alike = rest.iter().take_while(|it| it.fork().is_some() && first.fork().is_some());
            let mut following = suites.chunks(per_jvm).count() + alike.count().min(1);
            for suites in suites.chunks(per_jvm) {
                following -= 1;
                Session::new(self, suites, build).run(&jvms, following)?;
            }
        }
        Ok(())
    }
}

impl Reusable for JunitLauncher {
    fn describe(&self, inputs: &mut Fingerprint, build: &Context) -> Result<Vec<JobOutput>> {
        JavaCommand::describe_unforked(inputs, build)?;
        JavaCommand::describe_ant(true, inputs, build)?;
        for fork in self.definitions.iter().filter_map(Definition::fork) {
            fork.describe(inputs, build)?;
        }
        let mut files = Vec::new();
        for Suite { name, reports, .. } in self.suites(&self.definitions, build)? {
            inputs.setting(format_args!("the test {name}"), reports.len());
            files.extend(reports.into_iter().map(|(_, file)| JobOutput::new(file, "")));
        }
        Ok(files)
    }
}

impl JunitLauncher {
    /// Unforked definitions in a row share a JVM, up to one whose `if` or `unless` may ask how an
    /// earlier one ended.
    fn count_in_one_jvm(&self, definitions: &[Definition]) -> usize {
        let mut may_set_property = false;
        let shares = |definition: &&Definition| {
            let must_wait = may_set_property && definition.has_condition(self);
            may_set_property |= definition.failure_property(self).is_some();
            definition.fork().is_none() && !must_wait
        };
        definitions.iter().take_while(shares).count().max(1)
    }

    fn suites<'a>(
        &'a self,
        definitions: &'a [Definition],
        build: &Context,
    ) -> Result<Vec<Suite<'a>>> {
        let suites: Result<Vec<_>> = definitions.iter().map(|it| it.suites(self, build)).collect();
        Ok(suites?.into_iter().flatten().collect())
    }
}
