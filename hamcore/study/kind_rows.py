"""What each kind of exam question needs, as a table, since working out the catalogue is too slow for a browser.

A row is a pattern's name, its topic, its calculators and its questions. `=` marks a way that is one formula and nothing
else. `python -m hamcore.study.kind_table` writes the rows, and a test holds them equal to the catalogue.
"""

ROWS = """\
wire_cut_in_two numbers - NA101
whole_pieces numbers - NA102
wire_by_weight numbers proportion NA103
another_prefix numbers prefixes NA208 NA209 NA210 NA211 NA212 EA115 EA116
periods_per_second numbers prefixes NA213
ranking_metals resistors - NB101 NB102 NB103
chain_of_cells supplies cells NB204
two_cells basics voltages-sum NB205 NB206
frequency_of_a_wavelength antennas wavelength NB302
free_space_wavelength antennas wavelength NB303 EB313
forms_of_ohms_law basics =ohms-law NB501 NB502 NB503
voltage_by_ohms_law basics ohms-law NB504
resistance_by_ohms_law basics ohms-law NB505
power_from_voltage_and_current basics =power NB601 NB602 NB603
current_drawn basics power NB604
current_drawn basics =power NB605 NB606
multiplier_band resistors - NC102
bands_from_value resistors - NC103
value_from_bands resistors colour-code NC104 NC105 NC106 NC107
tolerance_band resistors - NC108 NC109 NC110
room_at_band_edge operating - NE305
trimming_a_dipole antennas what-if NG304 NG305
power_factor_in_decibels decibels =decibel EA107 AA105
as_power_of_ten numbers prefixes EA108 EA109 EA110 EA111 EA112
power_of_ten_to_prefix numbers prefixes EA113 EA114
states_of_bits numbers number-bases EA202 EA203 EA204
binary_to_decimal numbers number-bases EA205 EA206 EA207 EA208
field_between_plates capacitors electric-field EB102 EB103
breakdown_voltage capacitors =electric-field EB104
field_in_a_toroid inductors magnetic-field-strength EB203
free_space_wavelength antennas =wavelength EB311 EB312
frequency_of_a_wavelength antennas =wavelength EB314 EB315 EB316
measures_of_a_sine alternating sine-voltage EB401 EB402 EB403 EB404
equivalent_direct_voltage alternating sine-voltage EB405
height_of_a_trace alternating scope-reading EB406 EB407
frequency_of_a_period alternating =period EB408
frequency_of_a_trace alternating scope-reading EB409 EB410 EB411
power_solved_for basics =power EB504
power_solved_for basics power EB505
resistance_from_power basics power EB506
power_from_voltage basics =power EB507 EB509
power_from_current basics =power EB508 AC523
highest_voltage_on_a_resistor basics power EB510 EB511
highest_current_in_a_resistor basics power EB512
current_from_peak_to_peak alternating sine-voltage EB513
rating_of_parallel_resistors resistors =equal-resistors EB514
limits_from_tolerance resistors - EC112
limits_from_bands resistors - EC113
smd_marking resistors smd-code EC115 EC116 EC117
capacitor_at_rising_frequency capacitors what-if EC202
lowering_a_capacitance capacitors what-if EC203 EC204
coil_at_rising_frequency inductors what-if EC303
raising_an_inductance inductors what-if EC305
rewinding_a_coil inductors what-if EC306 EC307
stepped_down_voltage inductors transformer EC401
stepped_down_voltage inductors =transformer EC402
secondary_turns inductors =transformer EC403 EC404
drawn_diode amplifiers junction-bias EC509 EC510 EC511 EC512
choosing_diode_voltages amplifiers junction-bias EC513
led_resistor resistors =series-resistor EC515
led_resistor_with_rating resistors series-resistor EC516
unloaded_zener supplies zener-regulator EC521
loaded_zener supplies zener-regulator EC522
drawn_transistor amplifiers junction-bias EC612 EC613 EC614 EC615
voltage_shares resistors voltage-divider ED101 ED102
divider_output resistors voltage-divider ED103
parallel_pair resistors =resistors-parallel ED104 ED105
one_of_equal_resistors resistors =equal-resistors ED106
shared_dissipation resistors equal-resistors ED107
resistor_network resistors network ED108 ED109 ED110 ED111 ED112 ED113 AD110
two_bypassed_resistors resistors network ED114 ED115 ED116
parallel_capacitors capacitors capacitors-parallel ED117 ED118
series_capacitors capacitors capacitors-series ED119
series_capacitors capacitors =capacitors-series ED120 AD101
capacitor_network capacitors network ED121 ED122 ED123 ED124
oscillator_drift resonance what-if ED502 ED503 ED504 ED505
tone_in_ssb modulation =sideband EE203 EE204
overdoing_fm modulation what-if EE304 AE304 AE307
narrowing_fm modulation what-if EE305
width_in_ssb modulation sideband EE403
mixer_products mixing mixer EF201
mixer_products mixing =mixer EF202 EF203 EF204 EF205
chain_input mixing harmonics EF301 EF302
chain_output mixing harmonics EF303
transverter mixing harmonics,mixer EF503
transmit_converter mixing mixer EF504
electrical_five_eighths antennas antenna-length EG109
gain_over_isotropic antennas =antenna-gain EG221
sum_of_losses lines - EG307
loss_from_powers lines =attenuation EG308
loss_from_a_share lines =attenuation EG309 EG310
loss_of_a_shorter_piece lines =cable-loss EG311
loss_from_the_chart lines =cable-loss EG312 EG313 EG314 EG315 EG316
reflected_power lines swr EG401
reflected_share lines swr EG402
delivered_share lines swr EG403
radiated_power_formula antennas erp-eirp EG502 AG502
eirp_without_loss antennas antenna-gain EG503 EG504
eirp_from_dbi antennas attenuation,antenna-gain EG505
eirp_of_a_dipole antennas attenuation,antenna-gain EG506 EG507
eirp_from_dbd antennas =erp-eirp EG508 EG509 EG510
power_for_an_eirp antennas antenna-gain EG511
pointer_reading measuring - EI103 EI104
period_on_screen measuring scope-reading EI301
frequency_on_screen measuring scope-reading EI302
pulse_on_screen measuring - EI303
place_of_a_digit measuring - EI502 EI503
counter_with_prescaler measuring - EI504
duty_to_prove antennas erp-eirp EK104
distance_in_the_near_field antennas wavelength EK105
near_field_of_bands antennas - EK106
distance_of_a_beam antennas antenna-gain,safety-distance EK108 AK110 AK111 AK112
driven_amplifier decibels =gain AA106
level_after_amplifier decibels gain,power-level AA107 AA109
watts_from_level decibels power-level AA108
milliwatts_from_levels decibels power-level AA110
voltage_factor_in_decibels decibels =decibel AA111
field_from_level decibels decibel AA112
s_units_apart decibels s-meter AA113
fading_signal decibels s-meter AA114
parts_per_million numbers =frequency-accuracy AA115
true_frequency_limits numbers =frequency-accuracy AA116
resistance_of_a_wire resistors wire-resistance AB101
length_of_a_wire resistors wire-resistance AB102
source_with_known_load basics ohms-law,internal-resistance AB205
source_with_known_current basics internal-resistance AB206
source_with_known_current basics =internal-resistance AB207 AB208
pack_of_cells supplies cells AB209
battery_running_time basics battery AB211
converter_efficiency basics =efficiency AB213 AB214
power_from_peak_current alternating =sine-voltage AB301
phase_of_a_point alternating phase-angle AB302
phase_between_sines alternating phase-angle AB303
counting_overtones mixing - AB402
noise_follows_bandwidth noise what-if AB408
noise_after_changing_filters noise noise-bandwidth AB409
battery_energy basics =battery AB501
energy_from_the_mains basics energy AB502
energy_in_a_resistor basics power,energy AB503
reactance_of_a_capacitor capacitors capacitive-reactance AC104 AC105 AC106 AC107
capacitance_from_current capacitors capacitive-reactance AC108
reactance_of_a_coil inductors inductive-reactance AC204
inductance_on_a_core inductors al-value AC205
inductance_on_a_core inductors =al-value AC206
turns_on_a_core inductors al-value AC207 AC208
primary_current inductors =transformer AC302
transformed_load inductors transformer AC303 AC304
turns_for_matching inductors transformer AC305 AC306
current_in_a_winding inductors winding-current AC307
single_base_resistor amplifiers transistor-bias AC515
upper_base_resistor amplifiers transistor-bias AC517 AC518
voltage_at_a_gate amplifiers voltage-divider AC521
resistor_below_a_gate amplifiers voltage-divider AC522
series_coils inductors =inductors-series AD102
capacitors_across_coil capacitors capacitors-parallel AD103
resistor_with_capacitor alternating capacitive-reactance,impedance AD104
resistor_with_coil alternating inductive-reactance,impedance AD105
supply_from_branch_current resistors ohms-law AD106
branch_current resistors resistors-parallel,voltage-divider,ohms-law AD107
branch_power resistors resistors-parallel,voltage-divider,power AD108
adjustable_network resistors network AD109
bridge_balance resistors bridge AD111
bridge_voltage resistors voltage-divider,bridge AD112 AD113
divider_under_load resistors loaded-divider AD114
loading_a_divider resistors what-if AD115
rc_cut_off resonance rc-filter AD201 AD202
filter_before_amplifier resonance rc-filter AD203
resonant_frequency resonance resonance AD208 AD209 AD210 AD211
resonance_with_three_capacitors resonance capacitors-parallel,resonance AD212
retuning resonance what-if AD213 AD214 AD215 AD216 AD217
width_of_a_curve resonance - AD219
circuit_bandwidth resonance =series-resonant-circuit AD223
circuit_bandwidth resonance =parallel-resonant-circuit AD224
circuit_quality resonance =series-resonant-circuit AD225
circuit_quality resonance =parallel-resonant-circuit AD226
solar_module supplies cells AD301
unloaded_rectifier supplies sine-voltage AD302
capacitor_rating supplies transformer,rectifier AD303
diode_rating supplies transformer,rectifier AD304
unloaded_mains_supply supplies transformer,sine-voltage AD306
ripple_on_screen supplies scope-reading AD309
ripple_frequency supplies =rectifier AD310
zener_with_transistor supplies zener-regulator AD315
regulator_with_resistor supplies ohms-law,linear-regulator AD318
regulator_heat supplies =linear-regulator AD319
regulator_efficiency supplies efficiency AD320
zener_efficiency supplies zener-regulator AD321
gain_without_bypass amplifiers emitter-stage AD415
output_of_a_class amplifiers =efficiency AD424 AD425
output_from_gain decibels gain AD426
gain_from_voltages decibels =gain AD427
gain_from_powers decibels =gain AD428
driver_efficiency amplifiers =efficiency AD429
efficiency_from_supply amplifiers =efficiency AD430
pll_divider mixing - AD704
pad_ratio decibels decibel AD803 AD804
pad_heat decibels attenuation AD806
depth_from_envelope modulation am-depth AE202
fm_bandwidth modulation =carson-bandwidth AE308
fm_bandwidth_on_a_carrier modulation =carson-bandwidth AE309
highest_fm_tone modulation =carson-bandwidth AE311
greatest_deviation modulation =carson-bandwidth AE312
data_rate modulation =symbol-rate AE405 AE406
channel_capacity noise =shannon-hartley AE417 AE418
channel_capacity noise shannon-hartley AE419 AE420
s_units_from_power decibels =gain AF101 AF102
reading_after_more_power decibels gain AF103
power_from_readings decibels decibel AF104
voltage_after_fading decibels attenuation AF105
image_spacing mixing image-frequency AF106 AF201
image_from_oscillator mixing image-frequency AF107 AF202
image_from_intermediate mixing image-frequency AF108
double_conversion mixing intermediate-frequency AF118 AF119
triple_conversion mixing intermediate-frequency AF120
image_from_oscillator mixing =image-frequency AF203
tuning_range mixing intermediate-frequency AF210
noise_factor noise =noise-figure AF229
mixing_up mixing =mixer AF301
upper_sideband_carrier mixing sideband AF307
leaking_stage mixing harmonics AF314
gate_bias amplifiers resistors-series,loaded-divider AF421
mmic_resistor amplifiers series-resistor AF425
mmic_standard_resistor amplifiers series-resistor,e-series AF426
mmic_heat amplifiers series-resistor,power AF427
gain_from_levels decibels - AF428
converter_crystals mixing intermediate-frequency,harmonics AF501 AF502
converter_levels modulation =quantisation AF608 AF609
converter_step modulation =quantisation AF610 AF611
sine_through_converters modulation quantisation AF612 AF613 AF614
sampling_rule modulation sampling-theorem AF618
lowest_sample_rate modulation sampling-theorem AF619
converter_filter modulation =sampling-theorem AF623 AF625
iq_range modulation =sampling-theorem AF634 AF635 AF636
dipole_legs antennas =antenna-length AG101 AG102
dipole_frequency antennas =antenna-length AG103
ground_plane antennas =antenna-length AG104
five_eighths_wire antennas antenna-length AG105
loading_a_dipole antennas antenna-length AG108
three_band_traps antennas wavelength AG114 AG115
two_band_traps antennas antenna-length AG116
full_wave_loop antennas =antenna-length AG118
current_distribution antennas antenna-length AG203 AG204 AG205 AG206
power_to_the_rear antennas erp-eirp,front-to-back AG215 AG216
front_to_back_from_powers antennas front-to-back AG217
beam_from_field_strengths antennas front-to-back AG218
beamwidth antennas - AG221
dish antennas =dish-gain AG226 AG227 AG228 AG229
twin_lead lines =twin-lead-impedance AG305
coax lines coax-impedance AG306 AG307
choosing_a_cable lines cable-loss AG308 AG309 AG310
velocity_of_a_dielectric lines =velocity-factor AG313 AG315
full_wave_cable lines =wavelength AG316
quarter_wave_cable lines wavelength,velocity-factor AG317
reflected_at_the_end lines =attenuation AG402
antenna_behind_a_lossy_line lines attenuation,swr AG403
open_lossy_line lines attenuation,swr AG404
folded_dipole_on_coax lines - AG405
phase_along_a_line lines phase-angle AG407 AG408
quarter_wave_stub lines line-input AG409 AG410 AG411
half_wave_line lines line-input AG412 AG416
tuned_feeder lines line-input AG413 AG414
tuned_feeder lines quarter-wave-transformer AG415
matching_section lines =quarter-wave-transformer AG417 AG418
balun_antenna_side lines transformer AG421
balun_cable_side lines transformer AG422
erp_of_a_lossy_antenna antennas =erp-eirp AG503
critical_frequency antennas muf AH205
flatter_radiation antennas what-if AH208
usable_frequencies antennas =muf AH209
long_path antennas locator AH217 AH218
errors_in_a_product measuring what-if AI103
current_through_voltmeter measuring =ohms-law AI104
pep_on_screen measuring scope-reading,peak-envelope-power AI305 AI306
swr_of_test_load lines swr-load AI403
frequency_error measuring frequency-accuracy AI506
frequency_error measuring =frequency-accuracy AI507 AI508
range_of_a_reading measuring =frequency-accuracy AI509
distance_from_an_edge measuring frequency-accuracy AI510
resistor_dummy_load resistors equal-resistors AI601
doubler_on_a_tap measuring diode-detector AI606
doubler_on_a_load measuring resistors-parallel,diode-detector AI607
protecting_a_probe measuring equal-resistors,cable-loss,attenuation AI609
probe_voltage measuring network,diode-detector AI610
probe_power measuring network,diode-detector AI611
harmonic mixing =harmonics AJ201 AJ202
overtone mixing =harmonics AJ203
harmonic_in_broadcasting mixing harmonics AJ204
odd_harmonic mixing harmonics AJ205
harmonics_in_amateur_bands mixing harmonics AJ206
unwanted_emissions rules - AJ224 AJ225
far_field_condition antennas =safety-distance AK103
power_at_the_antenna antennas erp-eirp AK104
distance_off_the_beam antennas what-if AK105
distance_of_a_dipole antennas =safety-distance AK106 AK108 AK109
power_for_a_distance antennas antenna-gain,safety-distance AK107
field_of_an_antenna antennas =field-strength AK113 AK114
field_from_erp antennas =field-strength AK115
range_of_band operating - BC101 BC102 BC103
range_by_edges operating - BC104 BC105 BC106
meeting_frequency operating band-check BC205 BC206 BC207 BC208 BC211 BC212
frequency_for_mode operating band-check BC209 BC210
reserved_segment operating band-check BC213 BC214 BC215 BC217 BC218 BC219 BC220 BC221 BC222
width_in_the_plan operating band-check BC216
kind_of_station operating callsign BD101 BD102 BD103
class_of_series operating callsign BD104 BD105 BD106
station_outside_the_country operating callsign BD107 BD108
fox_hunt_identifiers operating - BD109
meaning_of_addition operating callsign BD201 BD203 BD204 BD205 BD206
foreign_call_with_addition operating callsign BD202
duty_to_add operating - BD207
remote_mark operating callsign BD208
trainee_call operating callsign BD209 BD210 BD211
visitor_in_germany operating - BD212
visiting_switzerland operating callsign BD213 BD214
signal_report operating - BE204 BE205 BE206 BE207 BE208 BE209
repeater_shift operating - BE402 BE403
appointment_in_utc operating utc BF108
time_for_the_card operating utc BG107 BG108
prefixes_for_visitors rules - VB110
personal_call_shape rules callsign VD203
special_event_call rules callsign VD204
club_station_users rules - VD407
repeater_power rules - VD503
citizens_band rules - VD703
primary_range rules - VD706
band_edges rules band-check VD709 VD710 VD711 VD712 VD713 VD714 VD715 VD716 VD717 VD718 VD719 VD720 VD721 VD722
ranges_of_class rules - VD723
isotropic_limit rules - VD724
antenna_within_limit rules - VD725 VD726
power_limit rules band-check VD727 VD728 VD730 VD731 VD732 VD736 VD737 VD743
power_limits_of_two_classes rules band-check VD729 VD733 VD734
power_with_protected_range rules - VD735
range_for_bandwidth rules band-check VD738 VD739 VD740 VD741 VD742
"""
