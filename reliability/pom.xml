<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.snug</groupId>
    <artifactId>snug-parent</artifactId>
    <version>0.4.0-SNAPSHOT</version>
  </parent>

  <artifactId>snug-reliability</artifactId>
  <name>Snug reliability tests</name>
  <description>Tests that no entry is lost: colliding keys, full heaps, stored data and earlier releases.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <tool.phase>none</tool.phase>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.snug</groupId>
      <artifactId>snug-runtime</artifactId>
    </dependency>
    <!-- Some tests run the processor themselves. -->
    <dependency>
      <groupId>dev.snug</groupId>
      <artifactId>snug-processor</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- The tests of the other module need these, as they were released and under PIT. -->
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>2.23.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>3.3.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-xml</artifactId>
      <version>2.23.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>tools.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-xml</artifactId>
      <version>3.3.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.15.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava-testlib</artifactId>
      <version>33.8.0-jre</version>
      <scope>test</scope>
    </dependency>
    <!-- For this module's own tests. -->
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <version>9.8</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.jimfs</groupId>
      <artifactId>jimfs</artifactId>
      <version>1.3.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.esotericsoftware</groupId>
      <artifactId>kryo</artifactId>
      <version>5.7.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>dev.snug</groupId>
              <artifactId>snug-processor</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <forkCount>2</forkCount>
          <argLine>-Xmx1g -XX:+UseSerialGC</argLine>
        </configuration>
      </plugin>
      <!-- Runs the tool that a profile below chooses, with the tests' class path. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <phase>${tool.phase}</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <classpathScope>test</classpathScope>
              <commandlineArgs>-classpath %classpath ${tool}</commandlineArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <!-- README.md has the commands. -->
  <profiles>
    <profile>
      <id>baseline</id>
      <properties>
        <tool.phase>verify</tool.phase>
        <tool>dev.snug.reliability.Baseline ${project.version}</tool>
      </properties>
    </profile>
    <profile>
      <id>soak</id>
      <properties>
        <operations>100000000</operations>
        <seed>1</seed>
        <tool.phase>verify</tool.phase>
        <tool>-Xmx256m -XX:+UseSerialGC dev.snug.reliability.Soak ${operations} ${seed}</tool>
      </properties>
    </profile>
    <!-- PIT's Maven plugin takes the tests of one module only, so this uses its command line. -->
    <profile>
      <id>pit</id>
      <properties>
        <mutate>dev.snug.runtime.*,dev.snug.tests.types.IntIntMap*,dev.snug.tests.types.ObjectObjectOrderedMap*,dev.snug.tests.types.LongQuoteSortedMap*,dev.snug.tests.types.QuoteArrayList*,dev.snug.tests.types.IntArrayDeque*,dev.snug.tests.types.TicketPriorityQueue*</mutate>
        <pit.excluded>*FootprintTest,*AllocationTest,*LeakTest,*RepeatableOrderTest,*MemoryTest,*JsonTest,*Jackson*Test,*PortTest</pit.excluded>
        <pit.code>"${maven.multiModuleProjectDirectory}/runtime/target/classes,${maven.multiModuleProjectDirectory}/tests/target/test-classes"</pit.code>
        <pit.limit>12</pit.limit>
        <pit.threads>2</pit.threads>
        <tool.phase>verify</tool.phase>
        <tool>org.pitest.mutationtest.commandline.MutationCoverageReport
          --classPath ${pit.code} --mutableCodePaths ${pit.code}
          --sourceDirs ../runtime/src/main/java,../tests/target/generated-test-sources/test-annotations
          --targetClasses ${mutate} --excludedClasses *Probes,*SmallPages,*Gson*,*Jackson*,*.json.*,*Test,*Test$*
          --targetTests dev.snug.*Test --excludedTestClasses ${pit.excluded} --excludedGroups slow
          --threads ${pit.threads} --timeoutConst 1500 --features +CLASSLIMIT(limit[${pit.limit}])
          --jvmArgs=-Xmx512m,-XX:+UseSerialGC,-Djunit.jupiter.extensions.autodetection.enabled=true
          --reportDir target/pit --outputFormats HTML,CSV</tool>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.pitest</groupId>
          <artifactId>pitest-command-line</artifactId>
          <version>1.30.2</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.pitest</groupId>
          <artifactId>pitest-junit5-plugin</artifactId>
          <version>1.2.3</version>
          <scope>test</scope>
        </dependency>
        <!-- What the tests of the other module need. -->
        <dependency>
          <groupId>org.openjdk.jol</groupId>
          <artifactId>jol-core</artifactId>
          <version>0.17</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
