import { escapeMarkup } from "./escape.ts";
import type { AuditedPage, Finding, Report } from "./report.ts";
import { count, describeFix, onPage, remarksOn, summarise } from "./wording.ts";

type Pictures = Map<Finding, string>;

const STYLE = `
:root { color-scheme: light dark; background: Canvas; font: 1rem/1.5 system-ui, sans-serif }
body { max-width: 60rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
h2 { margin-top: 2.5rem; font-size: 1.25rem }
h3 { margin: 0; font-size: 1rem }
article, .failed { margin: 1rem 0; padding: 0.75rem 1rem; border: 1px solid GrayText; border-left: 0.4rem solid #c62828 }
article.warning { border-left-color: #b26a00 }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0 1rem }
dt { font-weight: 600 }
dd { margin: 0 }
img { max-width: 100%; outline: 1px dashed GrayText }
`;

/** One file with no script and no outside resource. */
export function toHtml(report: Report, { pictures }: { pictures: Pictures }): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>Spin button audit</title>
<style>${STYLE}</style>
</head>
<body>
<main>
<h1>Spin button audit</h1>
<p>${summarise(report)}</p>
${report.pages.map((page) => pageSection(report, page, pictures)).join("\n")}
</main>
</body>
</html>
`;
}

function pageSection(report: Report, page: AuditedPage, pictures: Pictures): string {
  const findings = onPage(report.findings, page);
  const remarks = remarksOn(report, page).map((remark) => `<li>${escapeMarkup(remark)}</li>`);
  return `<section>
<h2>${escapeMarkup(page.page)}</h2>
<p>${count(page.fields.length, "field")}, ${count(findings.length, "finding")}.</p>
${page.error ? `<p class="failed">Could not audit: ${escapeMarkup(page.error)}</p>` : ""}
${findings.map((finding) => findingArticle(finding, pictures.get(finding))).join("\n")}
${remarks.length > 0 ? `<ul>${remarks.join("")}</ul>` : ""}
</section>`;
}

function findingArticle(finding: Finding, picture: string | undefined): string {
  const { severity, rule, field, selector, state, alsoIn, message } = finding;
  const alt = escapeMarkup(`${field} in the state ${state}`);
  return `<article class="${severity}">
<h3>${escapeMarkup(`${severity} ${rule}: ${field}`)}</h3>
<p>${escapeMarkup(message)}</p>
<dl>
<dt>Selector</dt><dd><code>${escapeMarkup(selector)}</code></dd>
<dt>State</dt><dd>${escapeMarkup(state)}</dd>
${alsoIn.length > 0 ? `<dt>Also in</dt><dd>${escapeMarkup(alsoIn.join(", "))}</dd>` : ""}
<dt>Fix</dt><dd>${escapeMarkup(describeFix(finding))}</dd>
</dl>
${picture ? `<img alt="${alt}" src="data:image/png;base64,${picture}">` : ""}
</article>`;
}
