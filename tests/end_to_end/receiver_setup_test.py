"""--configure and --site, against models of the three makes."""

import math
import select

from field_harness import FieldCase, msm_frame, station_frame
from harness import main, wait_until
from receiver_models import F9p, Novatel, Unicore, ecef

MAKES = {"f9p": F9p, "novatel": Novatel, "unicore": Unicore}
TODAY, NEXT_WEEK = ecef(-33.9, -70.6, 520.1234), ecef(-33.90001, -70.6, 521)


class ReceiverSetup(FieldCase):
    def model(self, make, truth=TODAY, unknown=()):
        model = MAKES[make](self.port(f"receiver{self.daemons}"), truth, unknown)
        self.addCleanup(model.stop)
        return model

    def base(self, port, *arguments):
        return self.station("base", "--receiver", port.path, "--out", "tcp-listen://:0", "--sites-dir", "sites", *arguments)

    def assert_sends(self, api, position):
        sent = wait_until(lambda: api.status()["corrections"]["base_position"], "the base position")
        self.assertLess(math.dist(ecef(sent["lat_deg"], sent["lon_deg"], sent["height_m"]), position), 0.0003)
        self.assertNotIn("wrong_base_position", api.findings())

    def test_a_surveyed_site_is_the_same_next_week(self):
        for make in MAKES:
            with self.subTest(make):
                arguments = ("--configure", make, "--site", f"{make} 试验场", "--survey-time", 2)
                base, api = self.base(self.model(make).port, *arguments)
                self.assertIn("of at least 2 s", api.wait_for_finding("surveying"))
                base.wait_for("saved the site's position, -33.900000000,-70.600000000,520.123")
                self.assert_sends(api, TODAY)
                self.assert_sends(self.base(self.model(make, NEXT_WEEK).port, *arguments)[1], TODAY)

    def test_a_receiver_that_lost_its_power_gets_the_surveyed_position_back(self):
        model = self.model("f9p")
        base, api = self.base(model.port, "--configure", "f9p", "--survey-time", 1, "--survey-accuracy", 1.5)
        base.wait_for("the survey is complete")
        self.assertEqual(model.settings[0x40030011], 15000)
        model.truth = NEXT_WEEK
        model.power_on()
        base.wait_for("the receiver is configured", times=2)
        self.assertLess(math.dist(model.position, TODAY), 0.0003)

    def test_a_given_position_is_sent_and_cannot_silently_replace_a_site(self):
        base, api = self.base(self.model("novatel").port, "--configure", "novatel", "--position", "41.76,123.44,50", "--site", "a")
        self.assert_sends(api, ecef(41.76, 123.44, 50))
        base.wait_for("saved the site")
        self.refuses("navgauge-base", "--receiver", "sim://", "--out", "file://x", "--sites-dir", "sites", "--site", "a",
                     "--position", "41.76,123.44,51", saying="saved 1.000 m from the given position")

    def test_without_configure_nothing_is_sent_but_the_site_is_checked(self):
        receiver = self.port("receiver")
        for position in (TODAY, NEXT_WEEK):
            base, api = self.base(receiver, "--site", "yard")
            base.wait_for("open at")
            receiver.write(station_frame(*position))
            base.wait_for("saved the site" if position is TODAY else r"\[wrong_base_position\].* 1.414 m from")
            base.stop()
        self.assertEqual(select.select([receiver.fd], [], [], 0)[0], [])

    def test_a_rover_gets_its_rate_and_goes_without_what_is_optional(self):
        for make, unknown, setting in (("f9p", [0x10930006], (0x30210001, 50)), ("unicore", ["UNIHEADING"], ("BESTNAVB", "0.05")),
                                       ("novatel", ["HEADING2"], ("BESTPOSB", ["ONTIME", "0.05"]))):
            with self.subTest(make):
                model, radio = self.model(make, unknown=unknown), self.port(f"{make}-radio")
                rover, api = self.station("rover", "--receiver", model.port.path, "--corrections", radio.path,
                                          "--configure", make, "--rate", 20)
                rover.wait_for("(?s)going on without.*the receiver is configured")
                self.assertIn(setting, model.settings.items())
                fix = wait_until(lambda: api.status()["fix"], "a fix")
                self.assertEqual((fix["lat_deg"], fix["height_m"], fix["quality"]), (41.76, 50, "fixed"))
        radio.write(msm_frame())
        wait_until(lambda: model.corrections == msm_frame(), "corrections in the NovAtel")

    def test_a_refusal_or_silence_names_the_command(self):
        _, mute = self.base(self.port("mute"), "--configure", "unicore")
        for make, unknown, saying in (("f9p", [0x40030010], 'refused "survey-in" with NAK'),
                                      ("novatel", ["POSAVE ON"], 'refused "POSAVE ON 0.04" with "ERROR:Invalid'),
                                      ("unicore", ["BASE"], 'refused "MODE BASE TIME 120" with "PARSING FAILD')):
            _, api = self.base(self.model(make, unknown=unknown).port, "--configure", make)
            self.assertIn(saying, api.wait_for_finding("configuration_failed"))
        self.assertIn('does not answer "UNLOG"', mute.wait_for_finding("configuration_failed"))


if __name__ == "__main__":
    main()
