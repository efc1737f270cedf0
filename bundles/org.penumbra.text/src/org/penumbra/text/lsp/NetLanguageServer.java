package org.penumbra.text.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.penumbra.model.hybridnet.LogSource;
import org.penumbra.text.editing.LogActivities;

/** A language server for {@code .hpn}. Each file stands alone, so it needs no workspace. */
public final class NetLanguageServer implements LanguageServer {
  private final CompletableFuture<Void> ended = new CompletableFuture<>();
  private final Documents documents;
  private volatile boolean shutDown;

  private NetLanguageServer(Documents documents) {
    this.documents = documents;
  }

  /**
   * Serves one client until it says exit or closes the input.
   *
   * @param activitiesOfLog reads a log, given the file of the net that names it; it may throw
   * @return the exit status that the protocol asks for: 0 after a shutdown request, else 1
   */
  public static int serve(
      InputStream in, OutputStream out, BiFunction<LogSource, Path, List<String>> activitiesOfLog) {
    ExecutorService listener = Executors.newSingleThreadExecutor(NetLanguageServer::daemon);
    ExecutorService worker = Executors.newSingleThreadExecutor(NetLanguageServer::daemon);
    try {
      Documents documents = new Documents(new LogActivities(activitiesOfLog), worker);
      NetLanguageServer server = new NetLanguageServer(documents);
      Launcher<LanguageClient> launcher =
          LSPLauncher.createServerLauncher(server, in, out, listener, null);
      documents.connect(launcher.getRemoteProxy());
      launcher.startListening();
      // The listener has one thread, so this runs when the input has ended.
      listener.execute(server::exit);
      server.ended.join();
      CompletableFuture.runAsync(() -> {}, worker).join();
      return server.shutDown ? 0 : 1;
    } finally {
      listener.shutdown();
      worker.shutdown();
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "Language server");
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    ServerCapabilities can = new ServerCapabilities();
    can.setTextDocumentSync(TextDocumentSyncKind.Full);
    can.setCompletionProvider(new CompletionOptions(false, List.of("\"")));
    can.setHoverProvider(true);
    can.setDefinitionProvider(true);
    can.setReferencesProvider(true);
    can.setDocumentHighlightProvider(true);
    can.setRenameProvider(new RenameOptions(true));
    can.setDocumentFormattingProvider(true);
    can.setDocumentSymbolProvider(true);
    can.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(OpenFile.LEGEND, true));
    return CompletableFuture.completedFuture(new InitializeResult(can, new ServerInfo("Penumbra")));
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    ended.complete(null);
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // Clients send this unasked, and there is nothing to trace.
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return new NoWorkspace();
  }

  /** Takes the notifications that clients send unasked. */
  public static final class NoWorkspace implements WorkspaceService {
    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
      // There are no settings.
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
      // A changed log is noticed when its activities are next needed.
    }
  }
}
