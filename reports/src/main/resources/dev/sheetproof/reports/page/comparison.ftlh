<#assign meanings = {
  "drop-in": "In everything compared, the candidate meets the datasheet and lies within the band around the original.",
  "different": "The candidate is no drop-in replacement for the original.",
  "incomplete": "No difference was found, but not everything could be compared."}>
<#assign findings = {
  "candidate-fails": "candidate fails", "original-fails": "original fails", "silent": "different where the datasheet is silent",
  "apart": "further apart than the band", "both-fail": "both fail", "undecided": "undecided", "alike": "alike"}>
<#assign mostOpen = 40 deviceName = "candidate" referenceName = "original">
<#macro quantity m value=""><td class="number"><#if value?is_number && !m.discrete()>${m.unit.of(value)}</#if></td></#macro>
<#macro table pairs>
<table>
<tr><th>Finding</th><th>Scenario</th><th>Measurement</th><#list ["Original", "Candidate", "Difference", "Band"] as name><th class="number">${name}</th></#list><th>Candidate's limit</th><th class="number">Candidate's<br>margin</th><th class="number">Original's<br>margin</th></tr>
<#list pairs as pair><#local m = pair.candidate>
<tr><td class="${pair.finding.conclusion()}">${findings[pair.finding?string]}</td><td>${pair.scenario.name}<br><small>${pair.scenario.placeOf(m)?keep_after_last("/")}</small></td><td>${m.label()}</td><td class="number">${pair.original.shownValue()}</td><td class="number">${m.shownValue()}</td><@quantity m pair.difference()!/><@quantity m pair.band!/><td><#if m.margin()??>${m.shownLimit()} </#if><small>${m.shownBasis()}</small></td><@quantity m m.margin()!/><@quantity m pair.original.margin()!/></tr>
</#list>
</table>
</#macro>
<#macro part title run>
<tr><th>${title}</th><td><#if run.serial??><b>${run.serial}</b>: </#if>${run.verdict} (${run.describeCounts()}) on ${run.device}, ${run.started}<#if run.simulated()>, simulated</#if><#if run.expired()?has_content>. <b>Calibration expired: ${run.expired()?join(", ")}</b></#if></td></tr>
</#macro>
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src data: 'unsafe-inline'">
<link rel="icon" href="data:,">
<title>Sheetproof: original and candidate</title>
<style>
  body { margin: 0; font: 15px/1.45 system-ui, sans-serif; color: #1c2128; background: #f4f5f7; overflow-wrap: break-word; }
  main { max-width: 1240px; margin: 0 auto; padding: 6px 16px 24px; }
  .banner { padding: 8px 16px; text-align: center; font-weight: bold; background: #fff3cd; border-bottom: 1px solid #d9b64a; }
  section { margin-top: 18px; padding: 18px 22px; background: #fff; border: 1px solid #d8dce1; border-radius: 8px; overflow-x: auto; }
  h1 { margin: 0; font-size: 24px; } h2 { margin: 20px 0 4px; font-size: 18px; } h3 { margin: 14px 0 0; font-size: 15px; } p { margin: 8px 0; }
  small { color: #57606a; } summary { margin-top: 10px; cursor: pointer; color: #1558b0; } svg { display: block; max-width: 960px; }
  .drop-in { color: #1a7f37; } .different { color: #c62828; } .incomplete { color: #7a6a00; } h1 span { text-transform: uppercase; }
  table { width: 100%; border-collapse: collapse; margin: 8px 0; font-size: 13px; }
  td, th { padding: 4px 12px 4px 0; border-top: 1px solid #e3e6ea; text-align: left; vertical-align: top; } .number { text-align: right; white-space: nowrap; }
</style>
</head>
<body>
<#if chips?filter(chip -> chip.result().simulated())?has_content><div class="banner">Simulated: a model stood in for a part, so this is no evidence about a physical one.</div></#if>
<#if unmatched?has_content><div class="banner">In one run only, and not compared: ${unmatched?join(", ")}.</div></#if>
<main>
<#list chips as chip><#assign result = chip.result() run = result.candidate worst = result.worstOfEachScenario()>
<section>
  <h1>${run.chip}: <span class="${result.conclusion()}">${result.conclusion()}</span></h1>
  <p><b>${meanings[result.conclusion()?string]}</b> Of ${result.pairs?size} pairs of measurements, ${result.flagged()?size} are flagged, in ${worst?size} scenarios.
    <#if result.partial()><b>This rests on a selection, or on the user's own suite, and not on the whole built-in one.</b></#if></p>
  <table><@part "Original" result.original/><@part "Candidate" run/></table>
  <#if worst?has_content>
  <h2>The worst pair of each scenario</h2>
  <@table worst[0..*mostOpen]/>
  <#if worst?size gt mostOpen><p>${worst?size - mostOpen} more scenarios are in the list of all pairs.</p></#if>
  </#if>
  <#list chip.errata()><h2>What the datasheet leaves open there</h2><ul><#items as erratum><li>${erratum.problem} <small>${erratum.requirements?join(", ")}</small></li></#items></ul></#list>
  <#list result.gaps>
  <details<#if result.gaps?size lte mostOpen> open</#if>><summary>Scenarios that were not wholly compared (${result.gaps?size})</summary>
  <table><#items as gap><tr><td>${gap.name}</td><td>${gap.reason}</td></tr></#items></table></details>
  </#list>
  <details><summary>All ${result.pairs?size} pairs, worst first</summary><@table result.pairs/></details>
  <#list chip.waveforms()><h2>Waveforms, where they are furthest apart</h2>
  <#items as overlay><#assign scenario = overlay.scenario diagram = overlay.diagram><h3>${scenario.name}</h3><#include "timing.ftlx"></#items></#list>
  <#list chip.tables()><h2>The datasheet's tables</h2><#items as one><#assign plot = one><#include "table-plot.ftlx"></#items></#list>
</section>
</#list>
</main>
</body>
</html>
