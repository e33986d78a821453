"""What the editor says that it can do, and what the server offers in return."""

from attrs import frozen
from lsprotocol import types

from adalens.lsp.columns import UTF_16, Encoding, chosen_encoding
from adalens.lsp.documents import Json
from adalens.lsp.semantic_tokens import LEGEND


@frozen
class Abilities:
    encoding: Encoding = UTF_16
    markdown_hover: bool = True
    markdown_completion: bool = False
    label_details: bool = False
    related_information: bool = False
    document_changes: bool = False
    nested_symbols: bool = False
    label_offsets: bool = False
    configuration: bool = False
    configuration_registration: bool = False
    watches_files: bool = False
    relative_patterns: bool = False
    refreshes_hints: bool = False
    creates_files: bool = False
    renames_files: bool = False
    confirms_changes: bool = False
    prepares_rename: bool = False
    progress: bool = False
    refreshes_colours: bool = False


def abilities_of(capabilities: types.ClientCapabilities) -> Abilities:
    def value(path: str) -> object:
        found: object = capabilities
        for name in path.split("."):
            found = getattr(found, name, None)
        return found

    def words(path: str) -> list[str]:
        found = value(path)
        return [str(getattr(each, "value", each)) for each in found] if isinstance(found, list | tuple) else []

    formats = words("text_document.hover.content_format")
    parameters = "text_document.signature_help.signature_information.parameter_information"
    edits = "workspace.workspace_edit"
    return Abilities(
        encoding=chosen_encoding(words("general.position_encodings")),
        markdown_hover=not formats or "markdown" in formats,
        markdown_completion="markdown" in words("text_document.completion.completion_item.documentation_format"),
        label_details=bool(value("text_document.completion.completion_item.label_details_support")),
        related_information=bool(value("text_document.publish_diagnostics.related_information")),
        document_changes=bool(value("workspace.workspace_edit.document_changes")),
        nested_symbols=bool(value("text_document.document_symbol.hierarchical_document_symbol_support")),
        label_offsets=bool(value(f"{parameters}.label_offset_support")),
        configuration=bool(value("workspace.configuration")),
        configuration_registration=bool(value("workspace.did_change_configuration.dynamic_registration")),
        watches_files=bool(value("workspace.did_change_watched_files.dynamic_registration")),
        relative_patterns=bool(value("workspace.did_change_watched_files.relative_pattern_support")),
        refreshes_hints=bool(value("workspace.inlay_hint.refresh_support")),
        creates_files=bool(value(f"{edits}.document_changes")) and "create" in words(f"{edits}.resource_operations"),
        renames_files=bool(value(f"{edits}.document_changes")) and "rename" in words(f"{edits}.resource_operations"),
        confirms_changes=bool(value(f"{edits}.document_changes") and value(f"{edits}.change_annotation_support")),
        prepares_rename=bool(value("text_document.rename.prepare_support")),
        progress=bool(value("window.work_done_progress")),
        refreshes_colours=bool(value("workspace.semantic_tokens.refresh_support")),
    )


def server_capabilities(abilities: Abilities) -> Json:
    return {
        "positionEncoding": abilities.encoding.name,
        "textDocumentSync": {"openClose": True, "change": types.TextDocumentSyncKind.Incremental, "save": True},
        "hoverProvider": True,
        # Not `(`, `,` or a blank: a line often ends after one, and Enter would then accept a suggestion.
        "completionProvider": {"triggerCharacters": [".", "'"], "resolveProvider": True},
        "definitionProvider": True,
        "declarationProvider": True,
        "typeDefinitionProvider": True,
        "implementationProvider": {"workDoneProgress": True},
        "referencesProvider": {"workDoneProgress": True},
        "documentHighlightProvider": True,
        "callHierarchyProvider": {"workDoneProgress": True},
        "workspaceSymbolProvider": {"workDoneProgress": True},
        "renameProvider": {"prepareProvider": True, "workDoneProgress": True} if abilities.prepares_rename else True,
        "foldingRangeProvider": True,
        "selectionRangeProvider": True,
        "semanticTokensProvider": {"legend": LEGEND, "full": True, "range": True},
        "codeActionProvider": {"codeActionKinds": [types.CodeActionKind.QuickFix]},
        "inlayHintProvider": True,
        "documentSymbolProvider": True,
        "signatureHelpProvider": {"triggerCharacters": ["(", ","], "retriggerCharacters": [")", ">"]},
        "workspace": {"workspaceFolders": {"supported": True, "changeNotifications": True}},
    }
