//! Nests of `<ant>`, `<antcall>` and `<subant>`, three deep, which pass values, references and
//! definitions in every way and print what arrives.

use std::collections::BTreeMap;
use std::ops::Range;

use fastrand::Rng;

use crate::Extent;
use crate::beside_ant::Build;

const DEPTH: usize = 3;

/// The nests of one build share its first file, but no name.
const SEEDS_PER_BUILD: u64 = 25;

const FIRST_FILE: &str = "build.xml";
const PROPERTIES: [&str; 3] = ["a", "b", "c"];
const IDS: [&str; 2] = ["r", "s"];

/// Things to define, each with a use. `#` stands for the seed, and `?` for a value of its own.
const DEFINITIONS: [(&str, &str); 7] = [
    (
        r#"<macrodef name="macro#"><attribute name="v" default="${a#}"/>
           <sequential><echo>? @{v} ${b#}</echo></sequential></macrodef>"#,
        "<macro#/>",
    ),
    (r#"<presetdef name="say#"><echo message="? ${a#}"/></presetdef>"#, "<say#/>"),
    (
        r#"<presetdef name="block#"><sequential>
           <echo>? ${a#} ${b#} ${ant.project.name}</echo><property name="c#" value="?"/>
           </sequential></presetdef>"#,
        "<block#><echo>own ${a#}</echo></block#>",
    ),
    (
        r#"<presetdef name="join#"><concat><string value="? ${a#}"/></concat></presetdef>"#,
        r#"<join#><string value=" own ${a#}"/></join#>"#,
    ),
    (
        r#"<presetdef name="place#"><path><pathelement location="?-${b#}"/></path></presetdef>"#,
        r#"<place# id="placed#"/><echo>${toString:placed#}</echo>"#,
    ),
    (
        r#"<macrodef name="wrap#"><element name="tasks" implicit="true"/>
           <sequential><local name="a#"/><property name="a#" value="?"/><tasks/></sequential>
           </macrodef>"#,
        "<wrap#><echo>wrapped ${a#}</echo></wrap#>",
    ),
    (
        r#"<macrodef name="inner#"><sequential><echo>? ${a#}</echo></sequential></macrodef>
           <presetdef name="outer#"><sequential><inner#/></sequential></presetdef>"#,
        "<outer#/>",
    ),
];

const PROBE: &str = "<echo>a=${a#} b=${b#} c=${c#} r=${toString:r#} s=${toString:s#}</echo>\
    <echo>${ant.project.name} ${ant.file} ${ant.project.invoked-targets} ${basedir}</echo>\
    <pathconvert><file file=\"here\"/><file name=\"there\"/></pathconvert>";

pub(crate) fn builds(extent: Extent) -> Vec<Build> {
    let seeds = if extent == Extent::Long { 1_000 } else { 2 * SEEDS_PER_BUILD };
    let firsts = (0..seeds).step_by(SEEDS_PER_BUILD as usize);
    firsts.map(|first| build(first..first + SEEDS_PER_BUILD)).collect()
}

fn build(seeds: Range<u64>) -> Build {
    let mut build = Build::new(format!("child_builds/{}-{}", seeds.start, seeds.end - 1));
    let mut files = BTreeMap::new();
    for seed in seeds {
        let (random, defined) = (Rng::with_seed(seed), Vec::new());
        Nest { seed, random, values: 0, defined, files: &mut files, build: &mut build }.generate();
    }
    for (number, (name, content)) in files.into_iter().enumerate() {
        let base_dir = if number % 3 == 2 { r#" basedir="..""# } else { "" };
        let project = name.replace('/', "-");
        build.add_file(
            &name,
            format!("<project name=\"{project}\"{base_dir}>\n{content}</project>"),
        );
    }
    build
}

/// One seed's calls, while they are written.
struct Nest<'a> {
    seed: u64,
    random: Rng,
    /// How many values were made up.
    values: usize,
    /// The uses of what is defined so far.
    defined: Vec<&'static str>,
    /// The inside of each buildfile's `<project>`.
    files: &'a mut BTreeMap<String, String>,
    build: &'a mut Build,
}

impl Nest<'_> {
    fn generate(mut self) {
        for name in PROPERTIES {
            if self.one_in(6) {
                self.build.arguments.push(format!("-D{name}{}=given", self.seed));
            }
        }
        self.build.arguments.push(format!("nest{}-0", self.seed));
        self.top_level(FIRST_FILE);
        self.level(0, FIRST_FILE);
    }

    fn top_level(&mut self, file: &str) {
        let tasks = self.some(2, Self::statement);
        self.write(file, &tasks);
    }

    fn level(&mut self, depth: usize, file: &str) {
        let mut tasks = self.some(3, Self::statement);
        if self.one_in(4) {
            tasks += &format!(r#"<local name="{}#"/>"#, self.pick(&PROPERTIES));
            tasks += &self.statement();
        }
        tasks += PROBE;
        tasks.extend(self.defined.iter().copied());
        if depth < DEPTH {
            tasks += &self.call(depth + 1, file);
            tasks += PROBE;
        }
        self.write(file, &format!("<target name=\"nest#-{depth}\">{tasks}</target>"));
    }

    fn statement(&mut self) -> String {
        match self.random.u8(..3) {
            0 => format!(r#"<property name="{}#" value="?"/>"#, self.pick(&PROPERTIES)),
            1 => format!(r#"<path id="{}#" location="?-${{a#}}"/>"#, self.pick(&IDS)),
            _ => {
                let (definition, used) = self.pick(&DEFINITIONS);
                self.defined.push(used);
                definition.to_owned()
            }
        }
    }

    /// A call of the level at `depth`, which is written too.
    fn call(&mut self, depth: usize, caller: &str) -> String {
        let folder = format!("nest{}/{depth}", self.seed);
        let (mut file, dir) = (format!("{folder}/build.xml"), format!("${{root}}/{folder}"));
        let (task, mut attributes) = match self.random.u8(..8) {
            0 | 1 => ("antcall", String::new()),
            2 => ("ant", format!(r#" dir="{dir}""#)),
            3 => ("ant", format!(r#" antfile="{dir}/build.xml""#)),
            4 => ("ant", format!(r#" antfile="{dir}/build.xml" dir="{dir}/..""#)),
            5 => ("subant", format!(r#" buildpath="{dir}""#)),
            6 => ("subant", format!(r#" buildpath="{dir}/build.xml""#)),
            _ => ("subant", format!(r#" genericantfile="{dir}/build.xml" buildpath="{dir}/..""#)),
        };
        let own_switch = match task {
            "ant" => Some("usenativebasedir"),
            "subant" => Some("verbose"),
            _ => None,
        };
        for switch in ["inheritall", "inheritrefs"].into_iter().chain(own_switch) {
            if self.one_in(2) {
                attributes += &format!(r#" {switch}="{}""#, self.random.bool());
            }
        }
        let parameter = if task == "antcall" { "param" } else { "property" };
        let children = self.some(4, |nest| nest.handover(parameter));
        if task == "antcall" {
            caller.clone_into(&mut file);
        } else {
            self.top_level(&file);
        }
        self.level(depth, &file);
        format!(r#"<{task} target="nest#-{depth}"{attributes}>{children}</{task}>"#)
    }

    /// A child of a call that passes something on.
    fn handover(&mut self, parameter: &str) -> String {
        let [name, other] = [(); 2].map(|()| self.pick(&PROPERTIES));
        let [id, other_id] = [(); 2].map(|()| self.pick(&IDS));
        match self.random.u8(..10) {
            0..3 => format!(r#"<{parameter} name="{name}#" value="?"/>"#),
            3 => format!(r#"<{parameter} name="{name}#" value="?+${{{other}#}}"/>"#),
            4 => format!(r#"<{parameter} name="{name}#" location="?"/>"#),
            5 => {
                let file = self.filled("nest#/?.properties");
                let content = self.filled(&format!("{name}#=?+${{{other}#}}\n"));
                self.build.add_file(&file, if name == other { String::new() } else { content });
                format!(r#"<{parameter} file="${{root}}/{file}"/>"#)
            }
            6 => format!(r#"<propertyset><propertyref name="{name}#"/></propertyset>"#),
            7 => format!(
                r#"<propertyset><propertyref name="{name}#"/>
                   <globmapper from="{name}*" to="{other}*"/></propertyset>"#
            ),
            8 => format!(r#"<reference refid="{id}#"/>"#),
            _ => format!(r#"<reference refid="{id}#" torefid="{other_id}#"/>"#),
        }
    }

    fn write(&mut self, file: &str, template: &str) {
        let text = self.filled(template);
        let up = "/..".repeat(file.matches('/').count());
        let project = file.replace('/', "-");
        // Each file finds the others from its own place, whatever its base directory is.
        let text = text.replace("${root}", &format!("${{ant.file.{project}}}/..{up}"));
        *self.files.entry(file.to_owned()).or_default() += &format!("{text}\n");
    }

    fn filled(&mut self, template: &str) -> String {
        let fill = |character| match character {
            '#' => self.seed.to_string(),
            '?' => {
                self.values += 1;
                format!("v{}", self.values)
            }
            _ => String::from(character),
        };
        template.chars().map(fill).collect()
    }

    /// Up to `most` of what `make` gives.
    fn some(&mut self, most: usize, make: impl Fn(&mut Self) -> String) -> String {
        (0..self.random.usize(..=most)).map(|_| make(self)).collect()
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.random.usize(..choices.len())]
    }

    fn one_in(&mut self, count: u8) -> bool {
        self.random.u8(..count) == 0
    }
}
