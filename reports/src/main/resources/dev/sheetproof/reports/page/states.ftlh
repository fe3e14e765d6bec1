<#-- The States tab of an Allure report: each requirement against each state. -->
<#assign coverage = matrix.coverage>
<#macro gaps kind>
<table class="list">
<#list coverage.rows as row><#list (kind == "hole")?then(matrix.holes(row), matrix.exemptions(row)) as gap>
<tr><th>${row.requirement}</th><td>${gap.where}</td><td>${gap.reason}</td></tr>
</#list></#list>
</table>
</#macro>
<style>
  .states { padding: 4px 24px 24px; }
  .states table { border-collapse: collapse; margin: 10px 0; font-size: 13px; }
  .states th, .states td { padding: 3px 8px; border: 1px solid #ddd; text-align: left; vertical-align: top; }
  .states tbody th { font-weight: 400; white-space: nowrap; }
  .states thead th { position: sticky; top: 0; background: #fff; }
  .states .grid td, .states .grid thead th { text-align: center; }
  .states a { color: inherit; } .states summary { cursor: pointer; margin: 6px 0; }
  .states .passed { background: #d7efd9; } .states .failed { background: #f8c9c4; font-weight: bold; }
  .states .hole, .states .differs, .states .undecided, .states .not-tested, .states .error { background: #fff3cd; font-weight: bold; }
  .states .not-applicable { color: #777; }
</style>
<div class="states">
<h1>Requirements in each state</h1>
<p>${coverage.summary()}.</p>
<p>A cell gives the worst result of the requirement's scenarios in that state, and links to it. A
  <b>hole</b> means that at least one way into the state is not tested. A dash means that the
  requirement does not apply. The reasons are below the table.</p>
<table class="grid">
<thead><tr><th>Requirement</th><#list coverage.states as state><th title="${state.meaning}">${state.name}</th></#list></tr></thead>
<tbody>
<#list coverage.rows as row>
<tr><th title="${run.requirements?filter(r -> r.id == row.requirement)?first.statement}">${row.requirement}</th><#list row.cells as cell><#assign worst = matrix.worst(cell)!"">
<#if cell.kind == "not-applicable"><td class="not-applicable" title="${cell.reason}">–</td>
<#elseif !worst?has_content><td class="hole" title="${cell.reason!}">hole</td>
<#elseif cell.kind == "hole"><td class="${(worst.status == 'failed')?then('failed', 'hole')}" title="${cell.reason!}">hole; <a href="#testresult/${worst.id}">${worst.status}</a></td>
<#else><td class="${worst.status}"><a href="#testresult/${worst.id}">${worst.status}</a></td>
</#if></#list></tr>
</#list>
</tbody>
</table>
<h2>Holes</h2>
<#if coverage.rows?filter(row -> matrix.holes(row)?has_content)?has_content><@gaps "hole"/><#else><p>None.</p></#if>
<h2>Where a requirement does not apply</h2>
<@gaps "not-applicable"/>
<h2>The states, and the ways into them</h2>
<#list coverage.states as state>
<h3>${state.name}</h3>
<p>${state.meaning}</p>
<#list state.ways as way, steps>
<details><summary>Reached by ${way}</summary><ol><#list steps as step><li>${step}</li></#list></ol></details>
</#list>
</#list>
</div>
