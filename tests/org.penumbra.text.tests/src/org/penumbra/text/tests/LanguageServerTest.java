package org.penumbra.text.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.penumbra.text.lsp.NetLanguageServer;

/** Talks JSON-RPC to the server through pipes, as an editor does. */
@Timeout(60)
class LanguageServerTest {
  private static final String TEXT =
      """
      hpn 1
      log "orders.csv" --case "Order"
      /* two
         lines */ transition "😀 pay" seen 7
      place p: "😀 pay" -> "😀 pay" initial 1 final 1
      """;

  private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
  private final BlockingQueue<String> logsRead = new LinkedBlockingQueue<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private CompletableFuture<Integer> status;
  private Pipe requests;
  private Pipe answers;
  private LanguageServer server;
  private TextDocumentService documents;
  private TextDocumentIdentifier id;
  @TempDir Path folder;

  @BeforeEach
  void connectAndOpenAFile() throws Exception {
    requests = Pipe.open();
    answers = Pipe.open();
    status =
        CompletableFuture.supplyAsync(
            () ->
                NetLanguageServer.serve(
                    Channels.newInputStream(requests.source()),
                    Channels.newOutputStream(answers.sink()),
                    (log, net) -> {
                      logsRead.add(
                          net.resolveSibling(log.getPath()) + " " + log.getOptions().size());
                      return List.of("ship goods");
                    }),
            threads);
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            new Client(),
            Channels.newInputStream(answers.source()),
            Channels.newOutputStream(requests.sink()),
            threads,
            null);
    launcher.startListening();
    server = launcher.getRemoteProxy();
    InitializeParams hello = new InitializeParams();
    hello.setCapabilities(new ClientCapabilities());
    assertTrue(server.initialize(hello).get().getCapabilities().getHoverProvider().getLeft());
    server.initialized(new InitializedParams());
    documents = server.getTextDocumentService();
    id = new TextDocumentIdentifier(folder.resolve("my net.hpn").toUri().toString());
    documents.didOpen(
        new DidOpenTextDocumentParams(new TextDocumentItem(id.getUri(), "hpn", 1, TEXT)));
    assertEquals(List.of(), published.take().getDiagnostics());
  }

  @AfterEach
  void hangUp() throws Exception {
    requests.sink().close();
    status.get();
    answers.sink().close();
    threads.shutdown();
  }

  private void change(String text) {
    documents.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(id.getUri(), 2),
            List.of(new TextDocumentContentChangeEvent(text))));
  }

  private static Range range(int line, int from, int to) {
    return new Range(new Position(line, from), new Position(line, to));
  }

  @Test
  void errorsComeAsTheTextChangesAndGoWhenItCloses() throws Exception {
    change(TEXT + "sure \"😀 pay\" -> ship");
    assertEquals(range(5, 17, 21), published.take().getDiagnostics().get(0).getRange());
    documents.didClose(new DidCloseTextDocumentParams(id));
    assertEquals(List.of(), published.take().getDiagnostics());
  }

  @Test
  void completionOffersTheActivitiesOfALogThatIsReadOnce() throws Exception {
    change(TEXT + "transition go");
    CompletionItem item =
        documents
            .completion(new CompletionParams(id, new Position(5, 13)))
            .get()
            .getRight()
            .getItems()
            .get(0);
    assertEquals(new TextEdit(range(5, 11, 13), "\"ship goods\""), item.getTextEdit().getLeft());
    assertEquals(List.of(folder.resolve("orders.csv") + " 1"), List.copyOf(logsRead));
  }

  @Test
  void aNameLeadsToItsEvidenceDeclarationAndUses() throws Exception {
    Position use = new Position(4, 12);
    String hover =
        documents.hover(new HoverParams(id, use)).get().getContents().getRight().getValue();
    assertTrue(hover.startsWith("Transition 😀 pay\nOccurs 7 times"), hover);
    assertEquals(
        List.of(new Location(id.getUri(), range(3, 23, 31))),
        documents.definition(new DefinitionParams(id, use)).get().getLeft());
    assertEquals(
        2,
        documents
            .references(new ReferenceParams(id, use, new ReferenceContext(false)))
            .get()
            .size());
    assertEquals(3, documents.documentHighlight(new DocumentHighlightParams(id, use)).get().size());
  }

  @Test
  void renameGivesEditsOrTheReasonWhyNot() throws Exception {
    Position place = new Position(4, 6);
    assertEquals(
        "p",
        documents
            .prepareRename(new PrepareRenameParams(id, place))
            .get()
            .getSecond()
            .getPlaceholder());
    assertEquals(
        Map.of(id.getUri(), List.of(new TextEdit(range(4, 6, 7), "\"a b\""))),
        documents.rename(new RenameParams(id, place, "a b")).get().getChanges());
    ExecutionException refusal =
        assertThrows(
            ExecutionException.class, documents.rename(new RenameParams(id, place, "😀 pay"))::get);
    assertEquals("Another node is named \"😀 pay\"", refusal.getCause().getMessage());
  }

  @Test
  void theTextIsFormattedOutlinedAndColoured() throws Exception {
    TextEdit edit =
        documents
            .formatting(new DocumentFormattingParams(id, new FormattingOptions(2, true)))
            .get()
            .get(0);
    assertTrue(edit.getNewText().startsWith("hpn 1\nlog \"orders.csv\"\n  --case \"Order\"\n"));
    assertEquals(
        List.of("Log", "Transitions", "Places"),
        documents.documentSymbol(new DocumentSymbolParams(id)).get().stream()
            .map(symbol -> symbol.getRight().getName())
            .toList());
    List<Integer> data = documents.semanticTokensFull(new SemanticTokensParams(id)).get().getData();
    assertEquals(List.of(1, 0, 6, 7, 0, 1, 0, 11, 7, 0, 0, 12, 10, 0, 0), data.subList(30, 45));
  }

  @Test
  void theStatusIsZeroAfterShutdownAndExit() throws Exception {
    server.shutdown().get();
    server.exit();
    assertEquals(0, status.get());
  }

  @Test
  void theServerEndsWhenItsEditorDies() throws Exception {
    requests.sink().close();
    assertEquals(1, status.get());
  }

  /** Keeps the diagnostics. The server sends nothing else. */
  public final class Client implements LanguageClient {
    @Override
    public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
      published.add(diagnostics);
    }

    @Override
    public void telemetryEvent(Object event) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void showMessage(MessageParams message) {
      throw new UnsupportedOperationException();
    }

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(
        ShowMessageRequestParams request) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void logMessage(MessageParams message) {
      throw new UnsupportedOperationException();
    }
  }
}
