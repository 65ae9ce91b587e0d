package dev.quintet.sobject;

import java.time.ZoneId;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class TimeTest {
    private static final Environment ENVIRONMENT = Environment.standard()
            .withZone(ZoneId.of("America/St_Johns"))
            .withVariable("t", SObjects.parse("{time}'2005-01-01T00:00:00Z'"));

    @TestFactory
    Stream<DynamicTest> isoForms() {
        return Table.of("""
                2002-08-27T16:47:00,834Z   => 2002-08-27T16:47:00,834Z
                20020827T1647Z             => 2002-08-27T16:47:00Z
                1985102T1015               => 1985-04-12T13:45:00Z
                1985-W15-1T10:15+04        => 1985-04-08T06:15:00Z
                1985W151T101530.5-0130     => 1985-04-08T11:45:30,500Z
                1985-102T10,25Z            => 1985-04-12T10:15:00Z
                1969-12-31T23:59.5+00:00   => 1969-12-31T23:59:30Z
                1999-12-31T24:00Z          => 2000-01-01T00:00:00Z
                1998-12-31T23:59:60Z       => 1999-01-01T00:00:00Z
                0001-01-01T00Z             => 0001-01-01T00:00:00Z
                1999-12-31T24:01Z          => none
                1900-02-29T00Z             => none
                2003-W53-1T00Z             => none
                2003-366T00Z               => none
                02-08-27T16:47Z            => none
                """, text -> {
            SObject time = ENVIRONMENT.unpack(SString.of(text).withClass("time"));
            return time instanceof SInt ? ENVIRONMENT.pack(time).asString() : "none";
        });
    }

    @TestFactory
    Stream<DynamicTest> arithmeticAndMethods() {
        return Table.of(
                """
                $t + "1d, 0x10M 010s 5ms 1"               => {time}"2005-01-02T00:16:09,005Z"
                $t - 0.0015                               => {time}"2004-12-31T23:59:59,998Z"
                $t + ""                                   => {time}"2005-01-01T00:00:00Z"
                ($t + "1h30m")[1]                         => "1h30m"
                ($t + 9223372036854775807)[1]             => 9223372036854775807
                $t - ($t + 1.5)                           => {time_delta}-1.5
                [($t < $t + 1) ($t >= $t) ($t != {time}1104537600000)] => [true, true, false]
                [{time}0 {time}1000] + 1                  => [{time}"1970-01-01T00:00:01Z", {time}"1970-01-01T00:00:02Z"]
                $t.encode()                               => {time}"2004-12-31T20:30:00-03:30"
                $t.encode(tz: [tz: 5, tzmin: 45])         => {time}"2005-01-01T05:45:00+05:45"
                +($t.decode(), {ms}($t.decode()))         => 1104537600000
                $t.split([tz: 0])                         => [year: 2005, month: 1, week: 0, yday: 1, mday: 1, wday: 6, hour: 0, min: 0, sec: 0, msec: 0, tz: 0, tzmin: 0]
                $t.split(weekdate: 1)                     => [year: 2004, month: 0, week: 53, yday: 0, mday: 0, wday: 5, hour: 20, min: 30, sec: 0, msec: 0, tz: -3, tzmin: 30]
                $t.create(($t.split(nil true))) == $t     => true
                $t.create([year: 2000, yday: 60, week: 1, wday: 1]) => {time}"2000-02-29T00:00:00Z"
                $t.create([year: 2000, month: 1, mday: 1, tz: nil]) => {time}"2000-01-01T03:30:00Z"
                {time}nil.create([year: 2000])            => (({time}nil.create)([year: 2000]))
                {time}nil.decode()                        => (({time}nil.decode)())
                """,
                text -> ENVIRONMENT
                        .pack(SObjects.parse(text).evalDeep(ENVIRONMENT))
                        .toString());
    }
}
