<#assign holds = chips?filter(chip -> !chip.result.holds())?size == 0>
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src data: 'unsafe-inline'">
<link rel="icon" href="data:,">
<title>Sheetproof: qualification</title>
<style>
  body { margin: 0; font: 15px/1.45 system-ui, sans-serif; color: #1c2128; }
  main { padding: 16px 24px; } a, summary { color: #1558b0; cursor: pointer; }
  #banner { padding: 10px 24px; background: #fff3cd; border-bottom: 1px solid #d9b64a; }
  table { border-collapse: collapse; } .bad { color: #c62828; font-weight: 700; }
  .totals td, .totals th { padding: 5px 14px; border-bottom: 1px solid #d8dce1; text-align: right; }
  .matrix { font-size: 11px; margin-top: 10px; } .matrix tbody tr:hover { background: #eef3fb; }
  .matrix td { min-width: 12px; padding: 0; border: 1px solid #e6e8eb; text-align: center; line-height: 13px; }
  .matrix th { font-weight: 400; white-space: nowrap; text-align: left; padding: 0 6px 0 0; }
  .matrix thead th { position: sticky; top: 0; background: #fff; vertical-align: bottom; padding: 4px 0; }
  .matrix thead span { writing-mode: vertical-rl; transform: rotate(180deg); line-height: 12px; }
  .matrix small { color: #57606a; font-size: inherit; }
  .own { background: #1a7f37; color: #fff; } .also { background: #c8e1cf; } .survived { background: #c62828; color: #fff; }
  .key { display: inline-block; width: 18px; text-align: center; }
</style>
</head>
<body>
<div id="banner"><b>Simulated: this shows what the suite makes of modelled parts, and is no evidence about a physical one.</b></div>
<main>
<h1<#if !holds> class="bad"</#if>>${holds?then("The suite caught every bad part, and passed every good one.", "A bad part survived, or a good one was rejected.")}</h1>
<table class="totals">
  <tr><th>Chip</th><th>Faults caught</th><th>Derived faults caught</th><th>Survivors</th><th>Unobservable</th><th>Good parts</th><th>False rejects</th><th>Caught by @inspection</th><th>By @inspection-extended</th></tr>
  <#list chips as chip><#assign r = chip.result>
  <tr><td><a href="#${r.chip}">${r.chip}</a></td><td>${r.caught} of ${r.faults}</td><td>${r.derived.caught} of ${r.derived.faults}</td><td<#if r.survivors?has_content> class="bad"</#if>>${r.survivors?size}</td><td>${r.unobservable?size + r.derived.unobservable?size}</td><td>${r.legalParts}</td><td<#if r.falseRejects?has_content> class="bad"</#if>>${r.falseRejects?size}</td><td>${r.inspection.caught} of ${r.faults}</td><td>${r.extendedInspection.caught} of ${r.faults}</td></tr>
  </#list>
</table>
<#list chips as chip><#assign r = chip.result>
<h2 id="${r.chip}">${r.chip}</h2>
<#list r.falseRejects as reject><p class="bad">False reject: ${reject.device} ${reject.status} in ${reject.scenario}. ${reject.reason}</p></#list>
<#list r.inspection.problems as problem><p class="bad">@inspection: ${problem}.</p></#list>
<#list r.extendedInspection.problems as problem><p class="bad">@inspection-extended: ${problem}.</p></#list>
<#list r.missedStates as problem><p class="bad">${problem}.</p></#list>
<#list r.derived.matrix?filter(fault -> !fault.caught) as fault><p class="bad">Survivor: ${fault.id}. ${fault.description}.</p></#list>
<#if r.unchallenged?has_content><p class="bad">No fault breaks ${r.unchallenged?join(", ")}.</p></#if>
<p>@inspection has ${r.inspection.scenarios} scenarios and takes ${r.inspection.benchTime?string("0.###")} s on the bench.
  @inspection-extended has ${r.extendedInspection.scenarios} and takes ${r.extendedInspection.benchTime?string("0.###")} s.
  On the good parts, noise left ${r.undecided} scenarios undecided, and ${r.notTested} missed a test condition.</p>
<#list r.derived.matrix?filter(fault -> fault.caught)>
<details><summary>Derived faults, and the first requirement that caught each</summary><ul><#items as fault><li><b>${fault.id}</b>: ${fault.description}. Caught by ${fault.caughtBy?join(", ")}.</li></#items></ul></details>
</#list>
<#list r.unobservable + r.derived.unobservable>
<details><summary>Faults that no bench could see</summary><ul><#items as fault><li><b>${fault.id}</b>: ${fault.reason}</li></#items></ul></details>
</#list>
<p><span class="key own">●</span> caught by the requirement that it breaks <span class="key also">·</span> caught by another too <span class="key survived">✕</span> survived</p>
<table class="matrix">
<thead><tr><th>Fault, for --device model:fault=ID</th><th><span>@inspection</span></th><th><span>@inspection-extended</span></th><#list chip.requirements as id><th><span>${id?remove_beginning(r.chip + "-")}</span></th></#list></tr></thead>
<tbody>
<#list chip.rows() as row>
<tr><th><b>${row.id}</b> <small>${row.description}</small></th><td>${row.inspection?then("✓", "")}</td><td>${row.extendedInspection?then("✓", "")}</td><#list chip.requirements as id><#if id == row.requirement><td class="${row.caught()?then('own', 'survived')}" title="${id}">${row.caught()?then("●", "✕")}</td><#elseif row.caughtBy?seq_contains(id)><td class="also" title="${id}">·</td><#else><td></td></#if></#list></tr>
</#list>
</tbody>
</table>
</#list>
</main>
</body>
</html>
