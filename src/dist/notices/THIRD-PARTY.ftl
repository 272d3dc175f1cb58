<#-- Each library in the build needs a notice file below. One that has none stops the build. -->
<#assign notices = {
    "org.openjfx": "javafx", "org.controlsfx": "controlsfx", "io.github.mkpaz": "atlantafx", "info.picocli": "picocli",
    "org.fxmisc.richtext": "richtextfx", "org.fxmisc.flowless": "richtextfx", "org.fxmisc.undo": "richtextfx",
    "org.fxmisc.wellbehaved": "richtextfx", "org.reactfx": "richtextfx", "com.formdev": "inter",
    "org.apache.tika": "apache", "commons-io": "apache", "org.slf4j": "slf4j"}>
<#assign used = []>
Third-party notices

Garage comes with these libraries. Each is under its own licence, given below.

<#list dependencyMap as entry>
<#assign library = entry.getKey()>
  ${library.groupId}:${library.artifactId} ${library.version}
<#if !used?seq_contains(notices[library.groupId])><#assign used = used + [notices[library.groupId]]></#if>
</#list>

The app, unlike the jar, also has a Java runtime. Its notices are in its folder "legal".
<#list used as name>

==============================================================================
<#include name + ".txt" parse=false encoding="UTF-8">
</#list>
