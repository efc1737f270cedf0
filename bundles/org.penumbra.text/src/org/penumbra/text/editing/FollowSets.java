package org.penumbra.text.editing;

import com.google.common.util.concurrent.MoreExecutors;
import com.google.inject.Injector;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistContext;
import org.eclipse.xtext.ide.editor.contentassist.antlr.ContentAssistContextFactory;
import org.eclipse.xtext.ide.editor.contentassist.antlr.IContentAssistParser;
import org.eclipse.xtext.util.TextRegion;
import org.penumbra.text.syntax.NetLanguage;
import org.penumbra.text.syntax.ide.HpnIdeModule;

/** Asks Xtext's content assist parser what the grammar allows next. */
final class FollowSets {
  // Only these two bindings: the rest of the IDE module is for Xtext's own workspace.
  private static final Injector INJECTOR =
      NetLanguage.injector()
          .createChildInjector(
              binder -> {
                HpnIdeModule module = new HpnIdeModule();
                module.configureContentAssistLexer(binder);
                binder.bind(IContentAssistParser.class).to(module.bindIContentAssistParser());
              });

  private FollowSets() {}

  static List<AbstractElement> after(String text) {
    ContentAssistContextFactory factory = INJECTOR.getInstance(ContentAssistContextFactory.class);
    factory.setPool(MoreExecutors.newDirectExecutorService());
    int end = text.length();
    List<AbstractElement> elements = new ArrayList<>();
    for (ContentAssistContext context :
        factory.create(text, new TextRegion(end, 0), end, NetLanguage.read(text))) {
      elements.addAll(context.getFirstSetGrammarElements());
    }
    return elements;
  }
}
