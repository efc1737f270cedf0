package org.penumbra.text.syntax;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.diagnostics.Diagnostic;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.penumbra.model.NetValidator;
import org.penumbra.model.Problem;
import org.penumbra.model.hybridnet.HybridNet;
import org.penumbra.model.hybridnet.HybridNetPackage.Literals;
import org.penumbra.model.hybridnet.Node;

/** The faults of the text and, once it has no errors, the broken rules of the model. */
public final class NetIssues implements IResourceValidator {
  @Override
  public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator cancel) {
    NetResource source = (NetResource) resource;
    List<Issue> issues = new ArrayList<>();
    source
        .findings()
        .forEach(each -> issues.add(issue(source, each, Diagnostic.SYNTAX_DIAGNOSTIC)));
    if (source.findings().stream().noneMatch(Finding::error)) {
      for (Problem problem : NetValidator.problems(source.net())) {
        issues.add(issue(source, locate(problem), problem.rule().name()));
      }
    }
    return issues;
  }

  private static Finding locate(Problem problem) {
    EObject element = problem.element();
    INode node = NodeModelUtils.getNode(element);
    if (node == null) {
      return new Finding(0, 0, problem.isError(), problem.message());
    }
    if (element instanceof Node) {
      node = NodeModelUtils.findNodesForFeature(element, Literals.NODE__NAME).get(0);
    }
    int length = element instanceof HybridNet ? "hpn".length() : node.getLength();
    return new Finding(node.getOffset(), length, problem.isError(), problem.message());
  }

  private static Issue issue(NetResource source, Finding finding, String code) {
    LineIndex index = source.lineIndex();
    int end = finding.offset() + finding.length();
    Issue.IssueImpl issue = new Issue.IssueImpl();
    issue.setSeverity(finding.error() ? Severity.ERROR : Severity.WARNING);
    issue.setMessage(finding.message());
    issue.setCode(code);
    issue.setType(CheckType.FAST);
    issue.setSyntaxError(finding.error() && code.equals(Diagnostic.SYNTAX_DIAGNOSTIC));
    issue.setUriToProblem(source.getURI());
    issue.setOffset(finding.offset());
    issue.setLength(finding.length());
    issue.setLineNumber(index.line(finding.offset()));
    issue.setColumn(index.column(finding.offset()));
    issue.setLineNumberEnd(index.line(end));
    issue.setColumnEnd(index.column(end));
    return issue;
  }
}
