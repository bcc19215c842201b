//! Runs a program with its streams led where its task says.

use rant_engine::{At, Context, Effects, Element, JobOutput, Level, Result, bail};
use rant_fs::Fingerprint;
use rant_platform::conventions::native_lines;

use super::destination::Destination;
use super::redirector::{Ends, Redirector, mapped_files};
use super::route::Route;
use super::{Execution, Exit, Failure, Program, Streams};

/// A task's attributes for input and output, and its `<redirector>`. Flatten it.
#[derive(Element, Default)]
#[element(validate = Self::has_one_redirector)]
pub struct Redirection {
    #[element(flatten)]
    ends: Ends,
    /// Whether the output is thrown away, and the errors unless they go elsewhere.
    discard_output: bool,
    /// Whether the errors are thrown away.
    discard_error: bool,
    /// Finer control of the streams.
    #[element(child)]
    redirector: Vec<Redirector>,
}

/// What programs have written for `outputproperty` and `errorproperty`.
#[derive(Default)]
pub struct Captured {
    output: Vec<u8>,
    error: Vec<u8>,
}

impl Redirection {
    fn has_one_redirector(&self) -> Result<()> {
        if self.redirector.len() > 1 {
            bail!("cannot have > 1 nested <redirector>s");
        }
        Ok(())
    }

    /// The files and properties that the streams lead to. A mapper may name any file.
    pub fn effects(&self) -> Effects {
        let Ends { input, output, error, output_property, error_property, .. } = self.ends();
        let streams = Effects::none().reads(input).writes(output).writes(error);
        let streams = streams.sets(output_property).sets(error_property);
        let Some(redirector) = self.redirector.first() else { return streams };
        let mapped = |mappers: &[_]| mappers.first().map(|_| Effects::anywhere());
        streams
            .reads_inputs()
            .reads(mapped(&redirector.input_mapper))
            .writes(mapped(&redirector.output_mapper))
            .writes(mapped(&redirector.error_mapper))
    }

    /// Adds the files that a run [on `source`](Self::run_on) reads, and gives those that it writes.
    pub fn describe(
        &self,
        source: Option<&str>,
        inputs: &mut Fingerprint,
        build: &Context,
    ) -> Result<Vec<JobOutput>> {
        let (Ends { input, output, error, .. }, plain) = (self.ends(), Redirector::default());
        let redirector = self.redirector.first().unwrap_or(&plain);
        for file in mapped_files(&redirector.input_mapper, source, input, build)? {
            if file.exists() && !file.is_file() {
                bail!("its input {} is not a plain file", file.display());
            }
            inputs.file(&file).at(&file)?;
        }
        let mut written = mapped_files(&redirector.output_mapper, source, output, build)?;
        written.extend(mapped_files(&redirector.error_mapper, source, error, build)?);
        if let Some(file) = written.first().filter(|_| self.appends()) {
            bail!("it appends to {}", file.display());
        }
        Ok(written.into_iter().map(|file| JobOutput::new(file, "")).collect())
    }

    /// Fails if a program that is spawned is also redirected, or otherwise `is_awaited`.
    pub fn check_spawn(&self, is_awaited: bool, build: &Context) -> Result<()> {
        if is_awaited || self.ends.is_given() || self.has_redirector() {
            let explain = |line| build.log_unlabelled(Level::Error, line);
            explain("spawn does not allow attributes related to input, output, error, result");
            explain("spawn also does not allow timeout");
            explain("finally, spawn is not compatible with a nested I/O <redirector>");
            bail!(
                "You have used an attribute or nested element which is not compatible with spawn"
            );
        }
        Ok(())
    }

    /// Whether the streams may lead elsewhere for each source.
    pub fn has_redirector(&self) -> bool {
        !self.redirector.is_empty()
    }

    /// Whether later programs add to the files and properties.
    pub fn appends(&self) -> bool {
        self.ends().append == Some(true)
    }

    /// Runs the program, and sets the properties that take its streams.
    pub fn run(&self, execution: &Execution, build: &Context) -> Result<Exit, Failure> {
        self.run_program(execution, build)
    }

    /// Like [`Self::run`], for what need not be a process.
    pub fn run_program(&self, program: &dyn Program, build: &Context) -> Result<Exit, Failure> {
        let mut captured = Captured::default();
        let exit = self.route(None, program, &mut captured, build)?;
        let Ends { output_property, error_property, .. } = self.ends();
        match output_property.or(error_property) {
            Some(name) if self.appends() => build.remark(format_args!(
                "`{name}` stays unset, as in Ant: only <apply> sets a property with append=\"true\""
            )),
            _ => self.set_properties(&captured, build).map_err(Failure::Stream)?,
        }
        Ok(exit)
    }

    /// Runs one of several programs. The mappers get the name of its `source`.
    pub fn run_on(
        &self,
        source: Option<&str>,
        execution: &Execution,
        captured: &mut Captured,
        build: &Context,
    ) -> Result<Exit, Failure> {
        self.route(source, execution, captured, build)
    }

    fn route(
        &self,
        source: Option<&str>,
        execution: &dyn Program,
        captured: &mut Captured,
        build: &Context,
    ) -> Result<Exit, Failure> {
        let plain = Redirector::default();
        let redirector = self.redirector.first().unwrap_or(&plain);
        let route = Route { ends: self.ends(), redirector, source, build };
        let (output, error) = self.destinations(&route, captured).map_err(Failure::Stream)?;
        let input = route.input().map_err(Failure::Stream)?;
        build.verbose(execution);
        let files: Vec<_> =
            [&output].into_iter().chain(&error).flat_map(|it| it.files.clone()).collect();
        let streams = Streams { input, output: route.output_sink(output), error: None };
        let exit = match error {
            Some(error) => {
                execution.run(Streams { error: Some(route.error_sink(error)), ..streams }, build)
            }
            None => route.run_merged(execution, streams),
        }?;
        let creates_empty = redirector.create_empty_files != Some(false);
        for file in files.iter().filter(|file| creates_empty || file.is_used()) {
            file.open(build).map_err(Failure::NotStarted)?;
        }
        Ok(exit)
    }

    /// Sets `outputproperty` and `errorproperty`.
    pub fn set_properties(&self, captured: &Captured, build: &Context) -> Result<()> {
        let Ends { output_property, error_property, .. } = self.ends();
        for (name, bytes) in
            [(output_property, &captured.output), (error_property, &captured.error)]
        {
            if let Some(name) = name {
                let text =
                    crate::charset::native_text(bytes).replace("\r\n", "\n").replace('\r', "\n");
                build.set_property(
                    &name,
                    &*native_lines(text.strip_suffix('\n').unwrap_or(&text)),
                )?;
            }
        }
        Ok(())
    }

    fn ends(&self) -> Ends {
        self.redirector.first().map(|it| it.ends.clone()).unwrap_or_default().or(self.ends.clone())
    }

    /// Where the output goes, and where the errors go unless they join it.
    fn destinations<'a>(
        &self,
        route: &Route<'_>,
        captured: &'a mut Captured,
    ) -> Result<(Destination<'a>, Option<Destination<'a>>)> {
        let Route { ends, redirector, source, build } = route;
        let files = mapped_files(&redirector.output_mapper, *source, ends.output.clone(), build)?;
        let property = ends.output_property.as_deref().zip(Some(&mut captured.output));
        let is_stored = !files.is_empty() || property.is_some();
        if self.discard_output {
            if is_stored {
                bail!("Cant discard output when output or outputProperty are set");
            }
            build.verbose("Discarding output");
        }
        let mut output = route.destination("Output", files, property);
        let is_logged = redirector.always_log || !is_stored && !self.discard_output;
        output.log = is_logged.then_some(Level::Info);

        let files = mapped_files(&redirector.error_mapper, *source, ends.error.clone(), build)?;
        let property = ends.error_property.as_deref().zip(Some(&mut captured.error));
        let is_stored = !files.is_empty() || property.is_some();
        let is_apart = is_stored || ends.log_error == Some(true);
        if self.discard_error {
            if is_apart {
                bail!("Cant discard error output when error, errorProperty or logError are set");
            }
            build.verbose("Discarding error output");
        }
        let mut error = route.destination("Error", files, property);
        let is_logged = redirector.always_log || !is_stored && !self.discard_error;
        error.log = is_logged.then_some(Level::Warning);
        Ok((output, (is_apart || self.discard_error).then_some(error)))
    }
}
