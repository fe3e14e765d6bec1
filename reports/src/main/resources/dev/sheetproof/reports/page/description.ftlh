<#-- The top of a scenario's page in Allure: what is required, and what was measured. -->
<#macro number m value=""><td class="number"><#if value?is_number>${m.show(value)}<#else>–</#if></td></#macro>
<#macro table rows>
<table>
<tr><th>Line</th><th>Signal</th><#list ["Measured", "Min", "Typ", "Max", "Reference"] as name><th class="number">${name}</th></#list><th>Basis</th><th>Status</th></tr>
<#list rows as m>
<tr class="${m.status}"><td>${scenario.steps[m.step].line}</td><td>${m.label()}<#if m.note??><br><small>${m.note}</small></#if></td><td class="number">${m.shownValue()}</td><@number m m.min!/><@number m m.typ!/><@number m m.max!/><@number m m.reference!/><td>${m.shownBasis()}<#if m.purpose != "check"> (${m.purpose})</#if></td><td>${m.status}</td></tr>
</#list>
</table>
</#macro>
<div class="evidence">
<#list run.requirementsOf(scenario) as requirement>
<p><b>${requirement.id}</b> ${requirement.statement} <small>${requirement.section}<#if requirement.basisOrDefault() == "design">; guaranteed by design, not by the vendor's test</#if></small></p>
<#list run.errata?filter(e -> e.requirements?seq_contains(requirement.id)) as erratum>
<p><small>Erratum: ${erratum.problem} Our reading: ${erratum.reading}</small></p>
</#list>
</#list>
<p><small>${scenario.file}:${scenario.line}</small></p>
<#assign quiet = scenario.measurements?filter(m -> m.purpose == "side-effect" && !m.status.needsAttention())>
<#assign shown = scenario.measurements?filter(m -> m.purpose != "side-effect" && !m.status.needsAttention())>
<#if scenario.findings()?has_content><@table scenario.findings()/></#if>
${diagram?no_esc}
<#if shown?has_content><@table shown/></#if>
<#if quiet?has_content><details><summary>Other outputs, beside the reference (${quiet?size})</summary><@table quiet/></details></#if>
</div>
