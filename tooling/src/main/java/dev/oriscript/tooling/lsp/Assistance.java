package dev.oriscript.tooling.lsp;

import dev.oriscript.engine.check.Referent;
import dev.oriscript.engine.source.Span;
import dev.oriscript.tooling.ide.CallHelp;
import dev.oriscript.tooling.ide.Completion;
import dev.oriscript.tooling.ide.Descriptions;
import dev.oriscript.tooling.ide.Kind;
import dev.oriscript.tooling.ide.Suggestion;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import org.jspecify.annotations.Nullable;

/** What is shown while typing: completions and the signature of the call. */
final class Assistance {
  private final Session session;

  /** The last suggestions by their labels. Describing them all at once would be slow. */
  private final Map<String, Referent> offered = new HashMap<>();

  Assistance(Session session) {
    this.session = session;
  }

  CompletionList complete(CompletionParams params) {
    Completion completion = session.at(params, Completion::at);
    String trigger = params.getContext() == null ? null : params.getContext().getTriggerCharacter();
    Range range = Ranges.of(completion.replaced());
    List<CompletionItem> items = new ArrayList<>();
    offered.clear();
    for (Suggestion suggestion : completion.suggestions()) {
      boolean path = suggestion.kind() == Kind.FILE || suggestion.kind() == Kind.FOLDER;
      // A division, or the end of a string, is no reason to open a list.
      if (!path && ("/".equals(trigger) || "\"".equals(trigger))) {
        continue;
      }
      CompletionItem item = new CompletionItem(suggestion.label());
      item.setKind(kind(suggestion.kind()));
      item.setDetail(suggestion.detail().isEmpty() ? null : suggestion.detail());
      item.setSortText(suggestion.rank() + suggestion.label());
      // A client finds the start of a plain word by itself, which keeps a long list small.
      if (path
          || suggestion.kind() == Kind.MODULE
          || !suggestion.text().equals(suggestion.label())) {
        item.setTextEdit(Either.forLeft(new TextEdit(range, suggestion.text())));
      }
      items.add(item);
      if (suggestion.referent() != null) {
        offered.put(suggestion.label(), suggestion.referent());
      }
    }
    return new CompletionList(false, items);
  }

  CompletionItem describe(CompletionItem item) {
    Referent referent = offered.get(item.getLabel());
    if (referent != null) {
      item.setDocumentation(markdown(Descriptions.of(session.workspace, referent)));
    }
    return item;
  }

  @Nullable SignatureHelp signature(SignatureHelpParams params) {
    CallHelp help = session.at(params, CallHelp::at).orElse(null);
    if (help == null) {
      return null;
    }
    boolean offsets =
        session
            .textCapability(can -> can.getSignatureHelp())
            .map(can -> can.getSignatureInformation())
            .map(can -> can.getParameterInformation())
            .map(can -> can.getLabelOffsetSupport())
            .orElse(false);
    SignatureInformation signature = new SignatureInformation(help.signature());
    if (!help.docs().isEmpty()) {
      signature.setDocumentation(markdown(help.docs()));
    }
    signature.setParameters(
        help.parameters().stream().map(each -> parameter(each, offsets)).toList());
    // An index beyond the parameters marks none.
    return new SignatureHelp(
        List.of(signature), 0, help.active() < 0 ? help.parameters().size() : help.active());
  }

  private static ParameterInformation parameter(Span span, boolean offsets) {
    ParameterInformation parameter = new ParameterInformation(span.text());
    if (offsets) {
      parameter.setLabel(Tuple.two(span.start(), span.end()));
    }
    return parameter;
  }

  static MarkupContent markdown(String text) {
    return new MarkupContent(MarkupKind.MARKDOWN, text);
  }

  private static CompletionItemKind kind(Kind kind) {
    return switch (kind) {
      case VARIABLE, PARAMETER, INPUT -> CompletionItemKind.Variable;
      case CONSTANT -> CompletionItemKind.Constant;
      case FUNCTION, PATTERN -> CompletionItemKind.Function;
      case METHOD -> CompletionItemKind.Method;
      case FIELD -> CompletionItemKind.Field;
      case VARIANT -> CompletionItemKind.EnumMember;
      case TYPE -> CompletionItemKind.Struct;
      case SUM_TYPE -> CompletionItemKind.Enum;
      case TYPE_PARAMETER -> CompletionItemKind.TypeParameter;
      case TRAIT -> CompletionItemKind.Interface;
      case MODULE -> CompletionItemKind.Module;
      case FILE -> CompletionItemKind.File;
      case FOLDER -> CompletionItemKind.Folder;
      default -> CompletionItemKind.Keyword;
    };
  }
}
