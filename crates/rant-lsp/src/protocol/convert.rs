//! The features' answers in the protocol's types.

use gen_lsp_types::{
    BaseSymbolInformation, CodeAction, CodeActionKind, CodeLens, Command, CompletionItem,
    CompletionItemKind, Diagnostic, DiagnosticSeverity, DiagnosticTag, DocumentSymbol,
    InsertTextFormat, MarkupContent, MarkupKind, SymbolInformation, SymbolKind, TextEdit,
};
use rant_check::Severity;

use super::positions::{Uris, range};
use crate::features::completion::{self, Completion};
use crate::features::diagnostics::Problem;
use crate::features::lenses::Run;
use crate::features::symbols::{self, Heading};
use crate::text::Text;

pub(super) fn markdown(value: String) -> MarkupContent {
    MarkupContent { kind: MarkupKind::Markdown, value }
}

pub(super) fn diagnostic(problem: &Problem) -> Diagnostic {
    Diagnostic {
        range: range(&problem.at),
        severity: Some(match problem.severity {
            Some(Severity::Error) => DiagnosticSeverity::Error,
            Some(Severity::Warning) => DiagnosticSeverity::Warning,
            Some(Severity::Note) => DiagnosticSeverity::Information,
            None => DiagnosticSeverity::Hint,
        }),
        code: None,
        code_description: None,
        source: Some("rant".to_owned()),
        message: problem.message.clone().into(),
        tags: problem.severity.is_none().then(|| vec![DiagnosticTag::Unnecessary]),
        related_information: None,
        data: None,
    }
}

pub(super) fn quick_fix(problem: &Problem, uris: &Uris) -> Option<CodeAction> {
    let fix = problem.fix.as_ref()?;
    Some(CodeAction {
        title: format!("Change to `{}`", fix.word),
        kind: Some(CodeActionKind::QuickFix),
        diagnostics: Some(vec![diagnostic(problem)]),
        is_preferred: Some(true),
        edit: Some(uris.edit(&fix.places, &fix.word)),
        ..CodeAction::default()
    })
}

pub(super) fn completion_items(
    completion: Completion,
    text: &Text,
    has_snippets: bool,
) -> Vec<CompletionItem> {
    let Completion { suggestions, span, opening, closing, needs_value } = completion;
    let replaced = text.at(span);
    let (range, is_snippet) = (range(&replaced), needs_value && has_snippets);
    let is_opened = !opening.is_empty() && replaced.text().starts_with(opening);
    let closing = if is_snippet { "=\"$1\"" } else { closing };
    let items = suggestions.into_iter().map(|it| CompletionItem {
        kind: Some(match it.sort {
            completion::Sort::Element => CompletionItemKind::Class,
            completion::Sort::Attribute => CompletionItemKind::Field,
            completion::Sort::Word => CompletionItemKind::EnumMember,
            completion::Sort::Target => CompletionItemKind::Function,
            completion::Sort::Property => CompletionItemKind::Variable,
            completion::Sort::Id => CompletionItemKind::Reference,
            completion::Sort::File => CompletionItemKind::File,
            completion::Sort::Folder => CompletionItemKind::Folder,
        }),
        detail: it.is_required.then(|| "required".to_owned()),
        sort_text: it.is_required.then(|| format!("!{}", it.name)),
        filter_text: is_opened.then(|| format!("{opening}{}", it.name)),
        documentation: (!it.help.is_empty()).then(|| markdown(it.help).into()),
        insert_text_format: is_snippet.then_some(InsertTextFormat::Snippet),
        text_edit: Some(
            TextEdit { range, new_text: format!("{opening}{}{closing}", it.name) }.into(),
        ),
        label: it.name,
        ..CompletionItem::default()
    });
    items.collect()
}

pub(super) fn lens(run: Run) -> CodeLens {
    let command = Command {
        title: "Run".to_owned(),
        tooltip: None,
        command: "rant.run".to_owned(),
        arguments: Some(vec![run.buildfile.to_string_lossy().into(), run.target.into()]),
    };
    CodeLens { range: range(&run.at), command: Some(command), data: None }
}

fn symbol_kind(sort: symbols::Sort) -> SymbolKind {
    match sort {
        symbols::Sort::Target => SymbolKind::Function,
        symbols::Sort::Property => SymbolKind::Variable,
        symbols::Sort::Element => SymbolKind::Class,
        symbols::Sort::Id => SymbolKind::Object,
        symbols::Sort::Import => SymbolKind::File,
    }
}

#[expect(deprecated, reason = "the field has to be given")]
pub(super) fn document_symbol(heading: Heading) -> DocumentSymbol {
    DocumentSymbol {
        name: heading.name,
        detail: heading.detail,
        kind: symbol_kind(heading.sort),
        tags: None,
        deprecated: None,
        range: range(&heading.whole),
        selection_range: range(&heading.name_at),
        children: Some(heading.children.into_iter().map(document_symbol).collect()),
    }
}

#[expect(deprecated, reason = "the field has to be given")]
pub(super) fn workspace_symbol(heading: Heading, uris: &Uris) -> Option<SymbolInformation> {
    let kind = symbol_kind(heading.sort);
    Some(SymbolInformation {
        deprecated: None,
        location: uris.location(&heading.name_at)?,
        base_symbol_information: BaseSymbolInformation {
            name: heading.name,
            kind,
            tags: None,
            container_name: None,
        },
    })
}
