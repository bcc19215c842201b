//! Finds the plain assignments in a shell script, without running it.

use std::iter::Peekable;
use std::str::Chars;

#[derive(Debug, PartialEq)]
pub(super) enum Statement {
    Set {
        name: String,
        value: Word,
        is_exported: bool,
    },
    Export(String),
    /// Any other command, or a whole block such as `if … fi`.
    Other,
}

/// A word without its quotes.
#[derive(Debug, Default, PartialEq)]
pub(super) struct Word {
    parts: Vec<Part>,
    /// Whether only a shell can tell its value.
    needs_shell: bool,
}

#[derive(Clone, Debug, PartialEq)]
enum Part {
    Text(String),
    Variable(String),
}

/// Each statement, with the number of its first line.
pub(super) fn statements(script: &str) -> Vec<(usize, Statement)> {
    let script = script.trim_start_matches('\u{feff}').replace("\r\n", "\n");
    let mut reader = Reader { rest: script.chars().peekable(), line: 1 };
    let (mut all, mut depth) = (Vec::new(), 0_usize);
    while reader.rest.peek().is_some() {
        let (line, words) = (reader.line, reader.command());
        if depth == 0 {
            all.extend(understand(&words).into_iter().map(|it| (line, it)));
        }
        let mut keywords =
            words.iter().map(Word::start).skip_while(|it| ["then", "do", "else"].contains(it));
        match keywords.next() {
            Some("if" | "case" | "for" | "while" | "until") => depth += 1,
            Some("fi" | "esac" | "done" | "}") => depth = depth.saturating_sub(1),
            _ => {
                depth += usize::from(
                    words.iter().any(|it| it.start().ends_with('{') && it.parts.len() == 1),
                )
            }
        }
    }
    all.dedup();
    all
}

fn understand(words: &[Word]) -> Vec<Statement> {
    let is_exported = words.first().is_some_and(|it| it.start() == "export");
    let statement = |word: &Word| match word.start().split_once('=') {
        _ if word.needs_shell => None,
        Some((name, start)) if is_name(name) => Some(Statement::Set {
            name: name.to_owned(),
            value: word.starting_with(start),
            is_exported,
        }),
        None if is_exported && is_name(word.start()) => {
            Some(Statement::Export(word.start().to_owned()))
        }
        _ => None,
    };
    let all: Option<_> = words[usize::from(is_exported)..].iter().map(statement).collect();
    all.unwrap_or_else(|| vec![Statement::Other])
}

fn is_name(text: &str) -> bool {
    !text.is_empty()
        && !text.starts_with(|it: char| it.is_ascii_digit())
        && text.chars().all(is_in_name)
}

fn is_in_name(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_'
}

impl Word {
    pub(super) fn expanded(&self, variable: impl Fn(&str) -> Option<String>) -> String {
        let text = |part: &Part| match part {
            Part::Text(text) => text.clone(),
            Part::Variable(name) => variable(name).unwrap_or_default(),
        };
        self.parts.iter().map(text).collect()
    }

    /// The text before its first variable.
    fn start(&self) -> &str {
        match self.parts.first() {
            Some(Part::Text(text)) => text,
            _ => "",
        }
    }

    fn starting_with(&self, start: &str) -> Self {
        let rest = self.parts.iter().skip(1).cloned();
        Self {
            parts: [Part::Text(start.to_owned())].into_iter().chain(rest).collect(),
            needs_shell: false,
        }
    }

    fn push(&mut self, character: char) {
        match self.parts.last_mut() {
            Some(Part::Text(text)) => text.push(character),
            _ => self.parts.push(Part::Text(character.into())),
        }
    }
}

struct Reader<'a> {
    rest: Peekable<Chars<'a>>,
    line: usize,
}

impl Reader<'_> {
    fn next(&mut self) -> Option<char> {
        self.rest.next().inspect(|&it| self.line += usize::from(it == '\n'))
    }

    /// The words up to the next `;` or end of a line.
    fn command(&mut self) -> Vec<Word> {
        let mut words = Vec::new();
        while let Some(&character) = self.rest.peek() {
            match character {
                '#' => while self.rest.next_if(|&it| it != '\n').is_some() {},
                ' ' | '\t' => _ = self.next(),
                '\n' | ';' => break,
                _ => words.extend(Some(self.word()).filter(|it| !it.parts.is_empty())),
            }
        }
        self.next();
        words
    }

    fn word(&mut self) -> Word {
        let (mut word, mut quote, mut previous) = (Word::default(), None, ' ');
        while self.rest.peek().is_some_and(|it| quote.is_some() || !" \t\n;".contains(*it))
            && let Some(character) = self.next()
        {
            match (quote, character) {
                (None, '\'' | '"') => quote = Some(character),
                (Some(open), _) if character == open => quote = None,
                (Some('\''), _) => word.push(character),
                (_, '\\') => self.escaped(quote.is_some(), &mut word),
                (_, '$') => self.variable(&mut word),
                (None, '~')
                    if "=:".contains(previous)
                        && self.rest.peek().is_none_or(|it| "/: \n".contains(*it)) =>
                {
                    word.parts.push(Part::Variable("HOME".to_owned()));
                }
                _ => {
                    word.needs_shell |=
                        character == '`' || quote.is_none() && "&|<>()".contains(character);
                    word.push(character);
                }
            }
            previous = character;
        }
        word.needs_shell |= quote.is_some();
        word
    }

    fn escaped(&mut self, is_quoted: bool, word: &mut Word) {
        match self.next() {
            Some('\n') | None => {}
            Some(character) if is_quoted && !"$`\"\\".contains(character) => {
                word.push('\\');
                word.push(character);
            }
            Some(character) => word.push(character),
        }
    }

    fn variable(&mut self, word: &mut Word) {
        let has_braces = self.rest.next_if_eq(&'{').is_some();
        let name: String = std::iter::from_fn(|| self.rest.next_if(|&it| is_in_name(it))).collect();
        word.needs_shell |= !is_name(&name) || has_braces && self.rest.next_if_eq(&'}').is_none();
        word.parts.push(Part::Variable(name));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(script: &str) -> String {
        let shown = statements(script).into_iter().map(|(line, statement)| match statement {
            Statement::Set { name, value, .. } => {
                format!("{name}={}", value.expanded(|it| Some(format!("<{it}>"))))
            }
            Statement::Export(name) => format!("export {name}"),
            Statement::Other => format!("skip {line}"),
        });
        shown.collect::<Vec<_>>().join("|")
    }

    #[test]
    fn reads_quotes_variables_and_comments() {
        assert_eq!(
            read("\u{feff}# c\r\nA=1 # c\r\n\r\n export B='$x y' C\n"),
            "A=1|B=$x y|export C"
        );
        assert_eq!(
            read("A=\"$B-${C}d \\\n e\\n\"; D=~/x:~/y#z\nE="),
            "A=<B>-<C>d  e\\n|D=<HOME>/x:<HOME>/y#z|E="
        );
    }

    #[test]
    fn skips_what_only_a_shell_can_tell() {
        for line in
            ["A=$(pwd)", "A=`pwd`", "A=${B:-c}", "A=1 ant", ". more", "[ -d x ] && A=1", "A=\"open"]
        {
            assert_eq!(read(&format!("B=2\n{line}")), "B=2|skip 2", "{line}");
        }
    }

    #[test]
    fn skips_the_whole_of_a_block() {
        assert_eq!(read("if x; then\n A=1\n if y; then B=1; fi\n C=1\nfi\nD=1"), "skip 1|D=1");
        assert_eq!(read("f() {\n A=1\n}\ncase $x in\n a) B=1;;\nesac\nC=1"), "skip 1|skip 4|C=1");
    }
}
